/* The file named output: each problem's results, for reading. */
#include "cli/h2o95/h2oi95/files.h"
#include "cli/h2o95/h2oi95/quantities.h"
#include "text/number.h"
#include "text/sink.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    END = -1
};

typedef struct {
    char text[NUMBER_SIZE];
} field;

/* Fortran's E form, with the point before the first digit: 0.104818597E+03. */
static field e_form(double value)
{
    field made;
    char plain[NUMBER_SIZE];
    if (!isfinite(value)) {
        supcrtne_print(made.text, sizeof made.text, "%s", isnan(value) ? "none" : h2oi95_not_finite(value));
        return made;
    }
    supcrtne_number_scientific(plain, fabs(value), 8);
    long exponent = value == 0 ? 0 : strtol(strchr(plain, 'e') + 1, NULL, 10) + 1;
    supcrtne_print(made.text, sizeof made.text, "%s0.%c%.8sE%+03ld", value < 0 ? "-" : "", plain[0],
                   plain + 2, exponent);
    return made;
}

/* Four decimals, where they show enough of the value. */
static field plain_form(double value)
{
    field made = e_form(value);
    if (fabs(value) >= 0.1 && fabs(value) < 1e9) {
        supcrtne_number_fixed(made.text, value, 4);
    } else if (isfinite(value)) {
        supcrtne_number_scientific(made.text, value, 5);
        *strchr(made.text, 'e') = 'E';
    }
    return made;
}

static void put_pair(sink *out, const char *first, double first_value, const char *second,
                     double second_value)
{
    supcrtne_sink_print(out, "     %-6s = %16s     %-6s = %16s\n", first, e_form(first_value).text, second,
                        e_form(second_value).text);
}

void h2oi95_output_begin(sink *out, const h2oi95_input *input)
{
    supcrtne_sink_text(out, "\n h2o95, Version " H2O95_VERSION ", " H2OI95_MODELS "\n\n");
    for (size_t i = 0; i < input->header; i++)
        supcrtne_sink_print(out, " %s\n", input->file->lines[i]);
    const char *header = input->file->lines[input->header];
    header += strspn(header, " \t");
    size_t length = strlen(header);
    while (length && strchr(" \t", header[length - 1]))
        length--;
    supcrtne_sink_print(out, " The header line contains \"%.*s\"\n\n", (int)length, header);
}

static void put_phi(sink *out, const h2oi95_point *point)
{
    static const struct {
        const char *ideal, *residual;
        int j, k;
    } derivatives[] = {{"phi0", "phir", 0, 0},   {"phi0d", "phird", 1, 0},   {"phi0dd", "phirdd", 2, 0},
                       {"phi0t", "phirt", 0, 1}, {"phi0tt", "phirtt", 0, 2}, {"phi0dt", "phirdt", 1, 1}};
    supcrtne_sink_text(out, "\n            phi functions\n\n");
    for (size_t i = 0; i < sizeof derivatives / sizeof derivatives[0]; i++) {
        int j = derivatives[i].j, k = derivatives[i].k;
        double scale = pow(point->delta, j) * pow(point->tau, k);
        put_pair(out, derivatives[i].ideal, point->phi.ideal[j][k] / scale, derivatives[i].residual,
                 point->phi.residual[j][k] / scale);
    }
}

static void put_trace(sink *out, const h2oi95_answer *answer, bool every_step)
{
    for (size_t i = 0; i < answer->n_points; i++)
        if (every_step || i == 0 || i + 1 == answer->n_points)
            supcrtne_sink_print(out, "      CALPRE: iter= %3zu, rho= %16s, betamx= %16s\n", i,
                                e_form(answer->steps[i].rho).text, e_form(answer->steps[i].residual).text);
    if (answer->fell_back)
        supcrtne_sink_text(out,
                           "      CALPRE: That reached no root, so the fluid nearest to rhog is given.\n");
}

/* The conditions of equilibrium are that J = delta (1 + delta phird) and G = phir + delta phird + ln delta
 * are equal in both phases. The matrix holds the derivatives of those two differences in the two deltas. */
static void put_equilibrium(sink *out, const h2oi95_point phases[2], int details)
{
    double J[2], G[2], K[2];
    for (int i = 0; i < 2; i++) {
        const h2o95_helmholtz *phi = &phases[i].phi;
        J[i] = phases[i].delta * (1 + phi->residual[1][0]);
        G[i] = phi->residual[0][0] + phi->residual[1][0] + log(phases[i].delta);
        K[i] = 1 + 2 * phi->residual[1][0] + phi->residual[2][0];
    }
    double dJ = J[0] - J[1], dG = G[0] - G[1], gap = 1 / phases[0].delta - 1 / phases[1].delta;
    supcrtne_sink_text(out, "\n      CALSCT: residuals, vapor less liquid, and Newton's corrections\n");
    put_pair(out, "dJ", dJ, "dG", dG);
    put_pair(out, "ddeltv", (dJ / phases[1].delta - dG) / (gap * K[0]), "ddeltl",
             (dJ / phases[0].delta - dG) / (gap * K[1]));
    if (details < 3)
        return;
    supcrtne_sink_text(out, "\n      CALSCT: Jacobian matrix\n");
    put_pair(out, "dJ/dv", K[0], "dJ/dl", -K[1]);
    put_pair(out, "dG/dv", K[0] / phases[0].delta, "dG/dl", -K[1] / phases[1].delta);
}

static void put_details(sink *out, const h2oi95_input *input, const h2oi95_answer *answer)
{
    h2oi95_point points[2];
    h2oi95_form form = answer->problem.form;
    for (size_t i = 0; i < answer->n_rows; i++) {
        const double *value = answer->rows[i].state.value;
        if (!h2oi95_evaluate(&answer->model, value[H2O95_T], value[H2O95_RHO], &points[i]))
            return;
        put_pair(out, "tempk", value[H2O95_T], "rho", value[H2O95_RHO]);
        put_pair(out, "delta", points[i].delta, "tau", points[i].tau);
        if (input->details >= 1) {
            put_pair(out, "p(rho)", points[i].P, "dp/drh", points[i].dP_drho);
            put_pair(out, "betamx", answer->rows[i].residual, "btxtol", answer->tolerance);
        }
        if (input->show_phi && (form == H2OI95_T_RHO || form == H2OI95_T_DELTA))
            put_phi(out, &points[i]);
    }
    if (input->details >= 2 && answer->n_rows == 2)
        put_equilibrium(out, points, input->details);
}

static void put_warning(sink *out, bool applies, const char *tag, const char *text)
{
    if (applies)
        supcrtne_sink_print(out, "      WARNING (%s): %s.\n\n", tag, text);
}

static void put_warnings(sink *out, const h2oi95_row *row)
{
    const double *value = row->state.value;
    int flags = row->state.flags;
    put_warning(out, flags & H2O95_FLAG_EXTRAPOLATED, "H2OI95", "T or P is outside the range of IAPWS-95");
    put_warning(out, flags & H2O95_FLAG_ICE, "H2OI95", "Ice is the stable phase here");
    put_warning(out, flags & H2O95_FLAG_CRITICAL, "H2OI95",
                "At the critical point some properties are infinite");
    put_warning(out, value[H2O95_P] <= 0, "WROTAB", "Non-physical: the pressure is not positive");
    put_warning(out, value[H2O95_KAPPA] < 0, "WROTAB", "Non-physical: pressure falls as density rises");
    put_warning(out, (flags & H2O95_FLAG_UNSTABLE) && value[H2O95_KAPPA] > 0, "WROTAB",
                "Non-physical: a false branch of the equation");
    put_warning(out, isnan(value[H2O95_SOUND]), "WROTAB", "Non-physical: there is no speed of sound");
    put_warning(out, value[H2O95_CP] <= 0, "WROTAB", "Non-physical: cp is not positive");
    put_warning(out, value[H2O95_S_APP] <= 0, "WROTAB", "Non-physical: the entropy is not positive");
    put_warning(out, flags & H2O95_FLAG_VISCOSITY_RANGE, "VISCOS", "The viscosity is extrapolated");
    put_warning(out, flags & H2O95_FLAG_CONDUCTIVITY_RANGE, "THCOND",
                "The thermal conductivity is extrapolated");
    put_warning(out, flags & H2O95_FLAG_DIELECTRIC_RANGE, "DIELEC",
                "The dielectric constant is extrapolated");
}

static void put_phase(sink *out, const h2oi95_answer *answer, const h2oi95_row *row)
{
    static const struct {
        const char *title;
        int shown[3];
    } lines[] = {
        {NULL, {DENSITY_DELTA, DENSITY_RHO, END}},
        {"Thermodynamic Results", {MASS_U, MASS_H, MASS_S}},
        {NULL, {MASS_A, MASS_G, MASS_V}},
        {NULL, {MASS_CV, MASS_CP, MASS_W}},
        {NULL, {MASS_MU, MASS_DT, MASS_BS}},
        {NULL, {EXTRA_AV, EXTRA_KT, END}},
        {"Thermochemical Results", {MOLAR_G, MOLAR_H, MOLAR_S}},
        {NULL, {MOLAR_A, MOLAR_U, MOLAR_V}},
        {NULL, {MOLAR_CV, MOLAR_CP, MOLAR_DT}},
    };
    put_warnings(out, row);
    supcrtne_sink_print(out, "       H2O(%s)\n\n", row->description);
    for (size_t i = 0; i < sizeof lines / sizeof lines[0]; i++) {
        const int *shown = lines[i].shown;
        size_t n = shown[2] == END ? 2 : 3;
        if (lines[i].title)
            supcrtne_sink_print(out, "         %s\n\n", lines[i].title);
        for (size_t k = 0; k < n; k++)
            supcrtne_sink_print(out, "%*s", k ? 18 : 26, h2oi95_heading((h2oi95_quantity)shown[k]));
        supcrtne_sink_char(out, '\n');
        for (size_t k = 0; k < n; k++) {
            double value = h2oi95_value((h2oi95_quantity)shown[k], answer, row);
            bool molar = shown[k] >= MOLAR_U && shown[k] <= MOLAR_BS;
            supcrtne_sink_print(out, "%*s", k ? 18 : 26, (molar ? plain_form(value) : e_form(value)).text);
        }
        supcrtne_sink_text(out, "\n\n");
    }
}

void h2oi95_output_answer(sink *out, const h2oi95_input *input, const h2oi95_answer *answer)
{
    const h2oi95_row *first = answer->rows;
    supcrtne_sink_char(out, '\n');
    put_trace(out, answer, input->details >= 1);
    put_details(out, input, answer);
    supcrtne_sink_print(out, "\n        Temp(K)          press(MPa)\n%15s%23s\n\n",
                        plain_form(first->state.value[H2O95_T]).text,
                        e_form(first->state.value[H2O95_P]).text);
    if (first->failure)
        supcrtne_sink_print(out,
                            "      ERROR (H2OI95): The calculation of line %zu FAILED:\n         %s.\n\n",
                            answer->problem.line, first->failure);
    for (size_t i = 0; i < answer->n_rows && !first->failure; i++)
        put_phase(out, answer, &answer->rows[i]);
    supcrtne_sink_text(out, " ----------------------------------------\n");
}

void h2oi95_output_end(sink *out, const h2oi95_input *input)
{
    supcrtne_sink_print(out, "\n   Have read %zu lines from the input file.\n   Done.\n",
                        input->file->n_lines);
}
