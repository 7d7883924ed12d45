/* SUPCRT92's dialogue. Piped scripts depend on the order of its questions. */
#ifndef CLI_SUPCRTNE_SUPCRT92_DIALOGUE_H
#define CLI_SUPCRTNE_SUPCRT92_DIALOGUE_H

/* Returns an exit status. */
int dialogue_run(void);

#endif
