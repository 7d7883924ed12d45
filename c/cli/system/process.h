/* The running program and its surroundings: the clock, the processors, the standard streams and signals. */
#ifndef CLI_SYSTEM_PROCESS_H
#define CLI_SYSTEM_PROCESS_H

#include <stdbool.h>
#include <stdio.h>

/* Seconds since some fixed moment, by a clock that never goes back. */
double process_seconds(void);

/* Less than 1 if the system does not say. */
long process_processor_count(void);

bool process_is_terminal(FILE *stream);

/* Between these two, a read of standard input that would wait fails instead. The first is false, and the
 * second then needless, if that cannot be arranged. */
bool process_stdin_stop_waiting(void);
void process_stdin_resume_waiting(void);

/* If a standard stream is closed, the next file opened would take its place, and with it the messages. This
 * fills that place with something that can be neither read nor written. */
void process_hold_closed_streams(void);

/* From here on a closed pipe or a limit on file size fails the write, instead of ending the program. */
void process_hold_write_signals(void);

/* Ends the program as a closed pipe would have. It returns if the program's parent had that ignored. */
void process_end_by_closed_pipe(void);

#endif
