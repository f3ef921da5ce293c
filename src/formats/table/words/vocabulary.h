/* Looks up keys in the words of all languages. `spoken` is the language of the table. */
#ifndef MAXNPV_FORMATS_TABLE_WORDS_VOCABULARY_H
#define MAXNPV_FORMATS_TABLE_WORDS_VOCABULARY_H

#include "formats/table/words/key.h"
#include "formats/table/words/phrase.h"

enum { NO_SENSE = -1 };

typedef struct {
    int sense; /* NO_SENSE where no language has the word */
    Fit fit;
    Language language;
} Word;

typedef struct {
    const char *key;
    size_t length;
} KeyPart;

KeyPart key_part(const char *key);

Word vocabulary_find(Topic topic, KeyPart part, Language spoken);
/* The sense of a whole text, which need not be a key. */
int vocabulary_sense(Topic topic, const char *text, Language spoken);

/* Walks over the words of a topic. Set the first two in a zeroed struct. */
typedef struct {
    Topic topic;
    Language spoken;
    Language language;
    const Phrase *phrase;
    const char *word; /* not ended by a zero */
    size_t length;
} WordWalk;

bool vocabulary_next(WordWalk *walk);

/* Moves on to the next word that stands at one end of `whole`, on a Side that it may, and sets
 * `*rest` to what that leaves, which is never nothing. */
bool vocabulary_next_affix(WordWalk *walk, KeyPart whole, KeyPart *rest);

/* Without the longest word of the topic that it begins with, unless that leaves nothing. */
KeyPart vocabulary_skip(Topic topic, KeyPart part);

/* Whether some word of the topic is part of a text. */
bool vocabulary_occurs(Topic topic, const char *text);

#endif
