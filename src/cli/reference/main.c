#include "reference.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(int argc, char **argv) {
    const char *document = argc == 2 ? argv[1] : "";
    if (strcmp(document, "man") == 0) {
        print_man_page();
    } else if (strcmp(document, "bash") == 0) {
        print_bash_completion();
    } else if (strcmp(document, "markdown") == 0) {
        print_markdown();
    } else {
        fputs("Usage: maxnpv-reference man|bash|markdown\n", stderr);
        return EXIT_FAILURE;
    }
    return fflush(stdout) == 0 && !ferror(stdout) ? EXIT_SUCCESS : EXIT_FAILURE;
}
