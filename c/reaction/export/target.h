/* What sets one format of export apart from the others. */
#ifndef REACTION_EXPORT_TARGET_H
#define REACTION_EXPORT_TARGET_H

#include "reaction/export/entry.h"
#include "text/sink.h"

typedef struct export_plan export_plan;

typedef struct {
    const char *name, *title; /* "eq36", "EQ3/6" */
    curve_form curve;
    bool fixed_temperatures; /* it takes the standard eight only */
    const char *remark;      /* for the header, if the file holds no activity model */
    bool redox_by_gas;       /* reactions use O2(g), not O2(aq) */
    bool names_are_formulas; /* for solutes */
    bool critical_points;    /* it takes the critical constants of gases */
    size_t longest_name;
    const char *steam;       /* its name for H2O,g */
    const char *methane;     /* its name for the solute, if that is not Methane */
    const char *ammonia;     /* its master species for N(-3) */
    const char *required[4]; /* species without which it does not run */
    int required_element;
    const char *(*refuse)(const export_entry *entry); /* why it cannot hold the entry, or NULL. May be NULL */
    void (*adjust)(export_plan *plan); /* rewrites reactions before their log K is computed. May be NULL */
    void (*write)(sink *out, const export_plan *plan);
} export_target;

extern const export_target supcrtne_export_phreeqc, supcrtne_export_eq36, supcrtne_export_gwb,
    supcrtne_export_pflotran, supcrtne_export_pflotran_hpt;

#endif
