/* The answer to one line of an H2OI95 input file, with H2OI95's conventions for phases and melting. */
#ifndef CLI_H2O95_H2OI95_ANSWER_H
#define CLI_H2O95_H2OI95_ANSWER_H

#include "cli/h2o95/h2oi95/input_file.h"
#include "h2o95.h"

/* The IAPWS models, on the CODATA scale. */
extern const h2o95_options h2oi95_options;

enum {
    H2OI95_MAX_STEPS = 80
};

typedef struct {
    const char *failure;                  /* why there is no result, or NULL */
    const char *description, *short_form; /* of the phase: in `output`, and in the CSV files */
    h2o95_state state;                    /* after a failure, NaN but for the input T and P */
    double tension, P_melt, T_melt;       /* mN/m, MPa, K; 0 for none */
    double residual;                      /* |p(rho)/P - 1| */
} h2oi95_row;

typedef struct {
    h2oi95_problem problem;
    h2o95_model_info model;
    h2oi95_row rows[2]; /* at saturation the vapour, then the liquid */
    size_t n_rows;
    /* Newton's method from rhog: */
    struct {
        double rho, residual;
    } steps[H2OI95_MAX_STEPS + 1];
    size_t n_points;  /* the start included; 0 if it was not used */
    bool fell_back;   /* it failed, and the real fluid nearest to rhog was taken */
    double tolerance; /* on the residual; 0 where none applies */
} h2oi95_answer;

void h2oi95_solve(const h2oi95_problem *problem, h2oi95_answer *answer);

/* IAPWS-95's potential at a state, and from it the pressure in MPa and its slope in density. */
typedef struct {
    h2o95_helmholtz phi;
    double delta, tau, P, dP_drho;
} h2oi95_point;

bool h2oi95_evaluate(const h2o95_model_info *model, double T, double rho, h2oi95_point *point);

#endif
