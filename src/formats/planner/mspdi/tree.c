#include "formats/planner/mspdi/tree.h"

#include "formats/input/limits.h"

#include <expat.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    XML_Parser parser;
    Tree *tree;
    const char *file;
    int open[MOST_NESTING];
    int last_child[MOST_NESTING + 1]; /* by depth; 0 for none */
    int depth;
    Buffer text;
    bool failed;
    Error *error;
} Parse;

static Place place_now(const Parse *parse) {
    return (Place){parse->file, (long)XML_GetCurrentLineNumber(parse->parser)};
}

static void go_on_if(Parse *parse, bool ok) {
    if (!ok) {
        parse->failed = true;
        XML_StopParser(parse->parser, XML_FALSE);
    }
}

static bool open_element(Parse *parse, const char *name, Error *error) {
    Tree *tree = parse->tree;
    if (parse->depth == MOST_NESTING || tree->count == MOST_XML_ELEMENTS) {
        return FAIL_AT(error, place_now(parse),
                       "the XML is beyond the limit of %d levels or %d elements", MOST_NESTING,
                       MOST_XML_ELEMENTS);
    }
    const char *colon = strrchr(name, ':');
    int number = names_add(&tree->names, colon == NULL ? name : colon + 1);
    if (number < 0 || !ARRAY_RESERVE(tree->elements, tree->capacity, tree->count + 1)) {
        return FAIL_MEMORY(error);
    }
    if (number == MOST_COLUMNS) {
        return FAIL_AT(error, place_now(parse), "the XML has more than the limit of %d names",
                       MOST_COLUMNS);
    }
    unsigned from = (unsigned)XML_GetCurrentByteIndex(parse->parser);
    tree->elements[tree->count] = (Element){
        .name = tree->names.texts[number],
        .text = "",
        .from = from,
        .inner_from = from + (unsigned)XML_GetCurrentByteCount(parse->parser),
        .line = (int)place_now(parse).line,
    };
    int previous = parse->last_child[parse->depth];
    if (previous > 0) {
        tree->elements[previous].to_next = tree->count - previous;
    }
    parse->last_child[parse->depth] = tree->count;
    parse->open[parse->depth++] = tree->count++;
    parse->last_child[parse->depth] = 0;
    parse->text.size = 0;
    return true;
}

static void on_open(void *context, const char *name, const char **attributes) {
    Parse *parse = context;
    (void)attributes;
    go_on_if(parse, !parse->failed && open_element(parse, name, parse->error));
}

static void on_text(void *context, const char *text, int length) {
    Parse *parse = context;
    buffer_add_bytes(&parse->text, text, (size_t)length);
}

static const char *kept_text(Parse *parse) {
    static const char spaces[] = " \t\r\n";
    Buffer *text = &parse->text;
    while (text->size > 0 && strchr(spaces, text->text[text->size - 1]) != NULL) {
        text->text[--text->size] = '\0';
    }
    return text->size == 0
               ? ""
               : arena_copy_text(&parse->tree->texts, text->text + strspn(text->text, spaces));
}

static void on_close(void *context, const char *name) {
    Parse *parse = context;
    (void)name;
    if (parse->failed) {
        return;
    }
    bool has_children = parse->last_child[parse->depth] > 0;
    Element *element = &parse->tree->elements[parse->open[--parse->depth]];
    unsigned length = (unsigned)XML_GetCurrentByteCount(parse->parser);
    element->inner_to =
        length == 0 ? element->inner_from : (unsigned)XML_GetCurrentByteIndex(parse->parser);
    element->to = element->inner_to + length;
    element->has_children = has_children;
    element->text = has_children ? "" : kept_text(parse);
    parse->text.size = 0;
    go_on_if(parse, (element->text != NULL && !parse->text.failed) || FAIL_MEMORY(parse->error));
}

static void on_doctype(void *context, const char *name, const char *system, const char *public,
                       int has_subset) {
    Parse *parse = context;
    (void)name, (void)system, (void)public, (void)has_subset;
    go_on_if(
        parse,
        FAIL_AT(parse->error, place_now(parse),
                "the XML has a DOCTYPE, which MS Project never writes, and which is not read"));
}

static bool refuse_xml(const Parse *parse, Error *error) {
    enum XML_Error code = XML_GetErrorCode(parse->parser);
    if (code == XML_ERROR_NO_MEMORY) {
        return FAIL_MEMORY(error);
    }
    return FAIL_AT(error, place_now(parse), "the XML is damaged or cut short: %s",
                   XML_ErrorString(code));
}

bool tree_parse(Tree *tree, const char *text, size_t size, const char *file, Error *error) {
    *tree = (Tree){0};
    Parse parse = {XML_ParserCreate("UTF-8"), tree, file, .error = error};
    if (parse.parser == NULL) {
        return FAIL_MEMORY(error);
    }
    XML_SetUserData(parse.parser, &parse);
    XML_SetElementHandler(parse.parser, on_open, on_close);
    XML_SetCharacterDataHandler(parse.parser, on_text);
    XML_SetStartDoctypeDeclHandler(parse.parser, on_doctype);
    bool ok = XML_Parse(parse.parser, text, (int)size, XML_TRUE) == XML_STATUS_OK ||
              (!parse.failed && refuse_xml(&parse, error));
    XML_ParserFree(parse.parser);
    buffer_release(&parse.text);
    return ok && !parse.failed;
}

void tree_release(Tree *tree) {
    free(tree->elements);
    names_release(&tree->names);
    arena_release(&tree->texts);
}

static const Element *first_called(const Element *element, const char *name) {
    while (name != NULL && strcmp(element->name, name) != 0) {
        if (element->to_next == 0) {
            return NULL;
        }
        element += element->to_next;
    }
    return element;
}

const Element *element_child(const Element *parent, const char *name) {
    return parent == NULL || !parent->has_children ? NULL : first_called(parent + 1, name);
}

const Element *element_next(const Element *element, const char *name) {
    return element == NULL || element->to_next == 0
               ? NULL
               : first_called(element + element->to_next, name);
}

const char *element_text(const Element *parent, const char *name) {
    const Element *child = element_child(parent, name);
    return child == NULL ? "" : child->text;
}
