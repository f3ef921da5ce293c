#include "formats/sheet/xlsx.h"

#include "formats/sheet/words.h"
#include "formats/sheet/xlsx_cells.h"

#include <errno.h>
#include <string.h>
#include <strings.h>

enum { MOST_SHEETS = 1000, MOST_LISTED = 20, PATH_SIZE = 256 };

static const char workbook_part[] = "xl/workbook.xml";

typedef struct {
    const char *name;
    const char *path; /* NULL for a chart */
    bool hidden;
} Sheet;

typedef struct {
    Archive archive;
    Names relations; /* numbered as the sheets are */
    Sheet *sheets;
    const char *strings_path;
    SharedStrings strings;
    const char *styles_path;
    Styles styles;
    bool counts_from_1904;
    Arena arena;
} Workbook;

static bool note_sheet(void *context, const char *name, const char **attributes, Error *error) {
    Workbook *book = context;
    if (strcmp(name, "workbookPr") == 0) {
        book->counts_from_1904 |= words_include("1|true", xml_attribute(attributes, "date1904"));
    }
    if (strcmp(name, "sheet") != 0) {
        return true;
    }
    if (book->relations.count == MOST_SHEETS) {
        return FAIL_AT(error, book->archive.place, "more than the limit of %d sheets", MOST_SHEETS);
    }
    int number = names_add(&book->relations, xml_attribute(attributes, "id"));
    const char *title = arena_copy_text(&book->arena, xml_attribute(attributes, "name"));
    if (number < 0 || title == NULL) {
        return FAIL_MEMORY(error);
    }
    bool hidden = strcasestr(xml_attribute(attributes, "state"), "hidden") != NULL;
    book->sheets[number] = (Sheet){.name = title, .hidden = hidden};
    return true;
}

static bool note_part(void *context, const char *name, const char **attributes, Error *error) {
    Workbook *book = context;
    const char *kind = strrchr(xml_attribute(attributes, "Type"), '/');
    int number = names_find(&book->relations, xml_attribute(attributes, "Id"));
    const char **path = NULL;
    if (strcmp(name, "Relationship") != 0 || kind == NULL) {
        return true;
    }
    if (strcmp(kind, "/sharedStrings") == 0) {
        path = &book->strings_path;
    } else if (strcmp(kind, "/styles") == 0) {
        path = &book->styles_path;
    } else if (strcmp(kind, "/worksheet") == 0 && number >= 0) {
        path = &book->sheets[number].path;
    }
    if (path == NULL || *path != NULL) {
        return true;
    }
    const char *target = xml_attribute(attributes, "Target");
    char full[PATH_SIZE];
    snprintf(full, sizeof full, "%s%s", target[0] == '/' ? "" : "xl/", target + (target[0] == '/'));
    *path = arena_copy_text(&book->arena, full);
    return *path != NULL || FAIL_MEMORY(error);
}

static bool read_contents(Workbook *book, Error *error) {
    Archive *archive = &book->archive;
    if (!archive_has(archive, workbook_part)) {
        return FAIL_AT(error, archive->place,
                       "this zip archive is not an .xlsx workbook; unpack it, or if it is an .ods "
                       "or .xlsb file, save it as .xlsx or CSV");
    }
    book->sheets = ARENA_ARRAY(&book->arena, Sheet, MOST_SHEETS);
    return (book->sheets != NULL || FAIL_MEMORY(error)) &&
           archive_parse(archive, workbook_part, &(XmlHandler){note_sheet, NULL, book}, error) &&
           archive_parse(archive, "xl/_rels/workbook.xml.rels",
                         &(XmlHandler){note_part, NULL, book}, error) &&
           (book->strings_path == NULL || !archive_has(archive, book->strings_path) ||
            xlsx_read_strings(&book->strings, archive, book->strings_path, error)) &&
           (book->styles_path == NULL ||
            xlsx_read_styles(&book->styles, archive, book->styles_path, error));
}

/* The usual count has a 29 February 1900, so for all later days it begins a day early. */
static Date day_zero_of(const Workbook *book) {
    return date_of_civil(book->counts_from_1904 ? (CivilDate){1904, 1, 1}
                                                : (CivilDate){1899, 12, 30});
}

static bool refuse_sheet(const Workbook *book, const char *wanted, Error *error) {
    if (wanted == NULL) {
        return FAIL_AT(error, book->archive.place,
                       "the workbook has no visible sheet; name one with --sheet");
    }
    (void)FAIL_AT(error, book->archive.place, "there is no sheet \"%.80s\"; the sheets are",
                  wanted);
    for (int k = 0; k < book->relations.count && k < MOST_LISTED; k++) {
        error_append(error, "%s \"%.40s\"", k > 0 ? "," : "", book->sheets[k].name);
    }
    return false;
}

/* Leaves the best of the candidates in `grid`, and `*chosen` NULL where there is none. */
static bool choose_sheet(Workbook *book, Grid *grid, const GridJudge *judge, const Sheet **chosen,
                         Error *error) {
    const ReadOptions *options = judge->options;
    int best = -1;
    for (int k = 0; k < book->relations.count && !judge->suffices(grid, options); k++) {
        const Sheet *sheet = &book->sheets[k];
        if (sheet->path == NULL ||
            (options->sheet == NULL ? sheet->hidden
                                    : strcasecmp(sheet->name, options->sheet) != 0)) {
            continue;
        }
        Grid candidate = {.file = grid->file, .day_zero = day_zero_of(book)};
        bool ok = xlsx_read_sheet(&candidate, &book->archive, sheet->path, &book->strings,
                                  &book->styles, error);
        int score = judge->score(&candidate, options);
        if (ok && (score > best || judge->suffices(&candidate, options))) {
            Grid loser = *grid;
            *grid = candidate;
            candidate = loser;
            best = score;
            *chosen = sheet;
        }
        grid_release(&candidate);
        if (!ok) {
            return false;
        }
    }
    return true;
}

bool xlsx_read(Grid *grid, const Reading *reading, const GridJudge *judge, Error *error) {
    Workbook book = {0};
    const ReadOptions *options = reading->options;
    const Sheet *sheet = NULL;
    errno = 0;
    bool ok = archive_open(&book.archive, reading->text, reading->size, reading->place,
                           reading->notes->callbacks, error) &&
              read_contents(&book, error) && choose_sheet(&book, grid, judge, &sheet, error) &&
              (sheet != NULL || refuse_sheet(&book, options->sheet, error));
    /* libzip reports some failed allocations as damage to the file. */
    if (!ok && errno == ENOMEM) {
        (void)FAIL_MEMORY(error);
    }
    if (ok && sheet != NULL && options->sheet == NULL && book.relations.count > 1) {
        notes_warn(reading->notes, reading->place,
                   "reading the sheet \"%.40s\", one of %d; --sheet names another", sheet->name,
                   book.relations.count);
    }
    archive_close(&book.archive);
    names_release(&book.relations);
    xlsx_release_strings(&book.strings);
    xlsx_release_styles(&book.styles);
    arena_release(&book.arena);
    return ok;
}
