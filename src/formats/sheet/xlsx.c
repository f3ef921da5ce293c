#include "formats/sheet/xlsx.h"

#include "formats/input/limits.h"
#include "formats/sheet/words.h"
#include "formats/sheet/xlsx_cells.h"

#include <errno.h>
#include <string.h>
#include <strings.h>

enum { MOST_SHEETS = 1000, MOST_LISTED = 20, PATH_SIZE = 256 };

typedef struct {
    const char *name;
    const char *path; /* NULL for a chart */
    bool hidden;
} Sheet;

typedef struct {
    SheetContext context;
    const char *path;
    Names relations; /* numbered as the sheets are */
    Sheet *sheets;
    const char *strings_path;
    const char *styles_path;
    bool counts_from_1904;
    Arena arena;
} Workbook;

static bool note_sheet(void *context, const char *name, const char **attributes, Error *error) {
    Workbook *book = context;
    if (strcmp(name, "workbookPr") == 0) {
        book->counts_from_1904 |= words_include("1|true", xml_attribute(attributes, "date1904"));
    }
    if (strcmp(name, "calcPr") == 0) {
        book->context.asks_for_calculation =
            words_include("1|true", xml_attribute(attributes, "fullCalcOnLoad"));
    }
    if (strcmp(name, "sheet") != 0) {
        return true;
    }
    if (book->relations.count == MOST_SHEETS) {
        return FAIL_AT(error, book->context.archive.place, "more than the limit of %d sheets",
                       MOST_SHEETS);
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

/* The path of a relation's target, which is relative to the folder of the part `from`. */
static const char *resolve_target(Arena *arena, const char *from, const char *target) {
    char path[PATH_SIZE];
    const char *slash = target[0] == '/' ? NULL : strrchr(from, '/');
    snprintf(path, sizeof path, "%.*s", slash == NULL ? 0 : (int)(slash - from), from);
    while (*target != '\0') {
        size_t length = strcspn(target, "/\\");
        size_t used = strlen(path);
        if (words_have("..", target, length)) {
            char *last = strrchr(path, '/');
            *(last == NULL ? path : last) = '\0';
        } else if (length > 0 && !words_have(".", target, length)) {
            snprintf(path + used, sizeof path - used, "%s%.*s", used > 0 ? "/" : "", (int)length,
                     target);
        }
        target += length + (target[length] != '\0');
    }
    return arena_copy_text(arena, path);
}

static bool note_part(void *context, const char *name, const char **attributes, Error *error) {
    Workbook *book = context;
    const char *kind = strrchr(xml_attribute(attributes, "Type"), '/');
    int number = names_find(&book->relations, xml_attribute(attributes, "Id"));
    const char **path = NULL;
    if (strcmp(name, "Relationship") != 0 || kind == NULL) {
        return true;
    }
    if (strcmp(kind, "/officeDocument") == 0) {
        path = &book->path;
    } else if (strcmp(kind, "/sharedStrings") == 0) {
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
    *path = resolve_target(&book->arena, book->path == NULL ? "" : book->path, target);
    return *path != NULL || FAIL_MEMORY(error);
}

static bool find_workbook_part(Workbook *book, Error *error) {
    static const char usual[] = "xl/workbook.xml";
    static const char index[] = "_rels/.rels";
    Archive *archive = &book->context.archive;
    if (archive_has(archive, usual)) {
        book->path = usual;
    } else if (archive_has(archive, index) &&
               !archive_parse(archive, index, &(XmlHandler){note_part, NULL, book}, error)) {
        return false;
    }
    return (book->path != NULL && strcasestr(book->path, "book") != NULL &&
            strcasestr(book->path, ".xml") != NULL) ||
           FAIL_AT(error, archive->place,
                   "this zip archive is not an .xlsx workbook; unpack it, or if it is an .ods "
                   "or .xlsb file, save it as .xlsx or CSV");
}

static bool read_contents(Workbook *book, Error *error) {
    Archive *archive = &book->context.archive;
    const char *slash = strrchr(book->path, '/');
    int folder = slash == NULL ? 0 : (int)(slash + 1 - book->path);
    char relations[2 * PATH_SIZE];
    snprintf(relations, sizeof relations, "%.*s_rels/%s.rels", folder, book->path,
             book->path + folder);
    book->sheets = ARENA_ARRAY(&book->arena, Sheet, MOST_SHEETS);
    return (book->sheets != NULL || FAIL_MEMORY(error)) &&
           archive_parse(archive, book->path, &(XmlHandler){note_sheet, NULL, book}, error) &&
           archive_parse(archive, relations, &(XmlHandler){note_part, NULL, book}, error) &&
           (book->strings_path == NULL || !archive_has(archive, book->strings_path) ||
            xlsx_read_strings(&book->context.strings, archive, book->strings_path, error)) &&
           (book->styles_path == NULL ||
            xlsx_read_styles(&book->context.styles, archive, book->styles_path, error));
}

/* The usual count has a 29 February 1900, so for all later days it begins a day early. */
static Date day_zero_of(const Workbook *book) {
    return date_of_civil(book->counts_from_1904 ? (CivilDate){1904, 1, 1}
                                                : (CivilDate){1899, 12, 30});
}

static bool refuse_sheet(const Workbook *book, const char *wanted, Error *error) {
    if (wanted == NULL) {
        return FAIL_AT(error, book->context.archive.place,
                       "the workbook has no visible sheet; name one with --sheet");
    }
    (void)FAIL_AT(error, book->context.archive.place, "there is no sheet \"%.80s\"; the sheets are",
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
        Grid candidate = {.file = grid->file};
        bool ok = xlsx_read_sheet(&candidate, &book->context, sheet->path, MOST_ROWS, error);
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

/* Gives the grid of a sheet what it needs of the workbook. */
static bool complete_grid(const Workbook *book, const Sheet *sheet, Grid *grid, Error *error) {
    const Styles *styles = &book->context.styles;
    grid->day_zero = day_zero_of(book);
    grid->sheet = book->relations.count > 1 ? arena_copy_text(&grid->texts, sheet->name) : NULL;
    if (styles->format_count > 0) {
        NumberFormat *formats = ARENA_ARRAY(&grid->texts, NumberFormat, styles->format_count);
        if (formats != NULL) {
            grid->formats =
                memcpy(formats, styles->formats, styles->format_count * sizeof *formats);
        }
    }
    return !grid->texts.failed || FAIL_MEMORY(error);
}

static bool open_book(Workbook *book, const Reading *reading, Error *error) {
    errno = 0;
    return archive_open(&book->context.archive, reading->text, reading->size, reading->place,
                        reading->notes->callbacks, error) &&
           find_workbook_part(book, error) && read_contents(book, error);
}

/* Returns `ok`. */
static bool close_book(Workbook *book, bool ok, Error *error) {
    /* libzip reports some failed allocations as damage to the file. */
    if (!ok && errno == ENOMEM) {
        (void)FAIL_MEMORY(error);
    }
    archive_close(&book->context.archive);
    names_release(&book->relations);
    xlsx_release_strings(&book->context.strings);
    xlsx_release_styles(&book->context.styles);
    arena_release(&book->arena);
    return ok;
}

bool xlsx_read(Grid *grid, const Reading *reading, const GridJudge *judge, Error *error) {
    Workbook book = {0};
    const ReadOptions *options = reading->options;
    const Sheet *sheet = NULL;
    bool ok = open_book(&book, reading, error) && choose_sheet(&book, grid, judge, &sheet, error) &&
              (sheet != NULL ? complete_grid(&book, sheet, grid, error)
                             : refuse_sheet(&book, options->sheet, error));
    if (ok && grid->sheet != NULL && options->sheet == NULL) {
        notes_warn(reading->notes, reading->place,
                   "reading the sheet \"%.40s\", one of %d; --sheet names another", grid->sheet,
                   book.relations.count);
    }
    return close_book(&book, ok, error);
}

/* Judges a sheet by its first rows. One that is damaged there is none that the caller needs. */
static bool peek(Workbook *book, const Sheet *sheet, const GridJudge *judge, bool *suffices,
                 Error *error) {
    Grid head = {0};
    bool ok = xlsx_read_sheet(&head, &book->context, sheet->path, MOST_TITLE_ROWS, error);
    *suffices = ok && judge->suffices(&head, judge->options);
    grid_release(&head);
    return ok || (!error_is_transient(error) && errno != ENOMEM);
}

bool xlsx_read_other(Grid *grid, const char *taken, const Reading *reading, const GridJudge *judge,
                     Error *error) {
    Workbook book = {0};
    bool ok = open_book(&book, reading, error);
    bool found = false;
    for (int k = 0; ok && !found && k < book.relations.count; k++) {
        const Sheet *sheet = &book.sheets[k];
        if (sheet->path != NULL && !sheet->hidden && strcmp(sheet->name, taken) != 0) {
            ok = peek(&book, sheet, judge, &found, error);
        }
        if (found) {
            ok = xlsx_read_sheet(grid, &book.context, sheet->path, MOST_ROWS, error) &&
                 complete_grid(&book, sheet, grid, error);
        }
    }
    return close_book(&book, ok, error);
}
