#include "base/draft.h"

#include "api/options.h"

#include <stdlib.h>

maxnpv_code maxnpv_draft_open(const char *path, maxnpv_draft **draft, maxnpv_error *error) {
    *draft = malloc(sizeof **draft);
    if (*draft == NULL) {
        return code_of(FAIL_MEMORY(error), error);
    }
    /* Not the prefix of a batch's own drafts, which a merge clears away. */
    if (!draft_open_through(*draft, path, ".maxnpv-", error)) {
        maxnpv_draft_free(*draft);
        *draft = NULL;
    }
    return code_of(*draft != NULL, error);
}

FILE *maxnpv_draft_stream(const maxnpv_draft *draft) {
    return draft->stream;
}

maxnpv_code maxnpv_draft_commit(maxnpv_draft *draft, maxnpv_error *error) {
    return code_of(draft_finish(draft, error) && draft_replace(draft, error), error);
}

void maxnpv_draft_free(maxnpv_draft *draft) {
    if (draft != NULL) {
        draft_discard(draft);
        free(draft);
    }
}
