#include "formats/table/words/vocabulary.h"

#include <string.h>

static bool next_phrase(WordWalk *walk) {
    const Phrase *phrase = walk->phrase == NULL ? languages[0] : walk->phrase + 1;
    while (phrase->topic != walk->topic || (phrase->is_local && walk->language != walk->spoken)) {
        phrase = phrase->topic == TOPIC_END ? languages[++walk->language] : phrase + 1;
        if (phrase == NULL) {
            return false;
        }
    }
    walk->phrase = phrase;
    return true;
}

static bool has_word(const char *words, const char *word) {
    size_t length = strlen(word);
    for (const char *at = strstr(words, word); at != NULL; at = strstr(at + 1, word)) {
        if ((at == words || at[-1] == '|') && (at[length] == '|' || at[length] == '\0')) {
            return true;
        }
    }
    return false;
}

KeyPart key_part(const char *key) {
    return (KeyPart){key, strlen(key)};
}

Word vocabulary_find(Topic topic, KeyPart part, Language spoken) {
    char word[KEY_SIZE] = "";
    strncat(word, part.key, part.length < KEY_SIZE ? part.length : 0);
    for (WordWalk walk = {.topic = topic, .spoken = spoken};
         word[0] != '\0' && next_phrase(&walk);) {
        if (has_word(walk.phrase->words, word)) {
            return (Word){walk.phrase->sense, walk.phrase->fit, walk.language};
        }
    }
    return (Word){.sense = NO_SENSE};
}

int vocabulary_sense(Topic topic, const char *text, Language spoken) {
    char key[KEY_SIZE];
    return vocabulary_find(topic, key_part(key_of(text, key)), spoken).sense;
}

bool vocabulary_next(WordWalk *walk) {
    if (walk->word != NULL && walk->word[walk->length] == '|') {
        walk->word += walk->length + 1;
    } else if (next_phrase(walk)) {
        walk->word = walk->phrase->words;
    } else {
        return false;
    }
    walk->length = (size_t)(strchrnul(walk->word, '|') - walk->word);
    return true;
}

bool vocabulary_next_affix(WordWalk *walk, KeyPart whole, KeyPart *rest) {
    while (vocabulary_next(walk)) {
        if (walk->length >= whole.length) {
            continue;
        }
        *rest = (KeyPart){whole.key, whole.length - walk->length};
        Side side = (Side)walk->phrase->sense;
        if (side != AFTER && memcmp(whole.key, walk->word, walk->length) == 0) {
            rest->key += walk->length;
            return true;
        }
        if (side != BEFORE && memcmp(whole.key + rest->length, walk->word, walk->length) == 0) {
            return true;
        }
    }
    return false;
}

KeyPart vocabulary_skip(Topic topic, KeyPart part) {
    KeyPart shortest = part;
    KeyPart rest;
    for (WordWalk walk = {.topic = topic}; vocabulary_next_affix(&walk, part, &rest);) {
        shortest = rest.key > shortest.key ? rest : shortest;
    }
    return shortest;
}

bool vocabulary_occurs(Topic topic, const char *text) {
    char key[KEY_SIZE];
    key_of(text, key);
    for (WordWalk walk = {.topic = topic}; vocabulary_next(&walk);) {
        if (memmem(key, strlen(key), walk.word, walk.length) != NULL) {
            return true;
        }
    }
    return false;
}
