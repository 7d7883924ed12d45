/* The running program and its surroundings: the clock, the processors, the standard streams and signals. */
#ifndef CLI_SYSTEM_PROCESS_H
#define CLI_SYSTEM_PROCESS_H

#include <stdbool.h>
#include <stdio.h>

/* Seconds since some fixed moment, by a clock that never goes back. */
double process_seconds(void);

/* Less than 1 if the system does not say. */
long process_processor_count(void);

/* A hint that some megabytes are about to be allocated and filled. */
void process_expect_megabytes(void);

bool process_is_terminal(FILE *stream);

/* As getchar(), for a standard input that is a terminal. */
int process_next_typed_byte(void);

/* Between these two, a read of standard input that would wait fails instead. The first is false, and the
 * second then needless, if that cannot be arranged. */
bool process_stdin_stop_waiting(void);
void process_stdin_resume_waiting(void);

/* Call it first. From then on streams carry bytes unchanged, and a terminal shows them as UTF-8. */
void process_prepare_streams(void);

/* From here on a closed pipe or a limit on file size fails the write, instead of ending the program. */
void process_hold_write_signals(void);

/* Ends the program as a closed pipe would have. It returns if the program's parent had that ignored. */
void process_end_by_closed_pipe(void);

#endif
