/* The library's few words. */
#include "h2o95.h"

const char *h2o95_version(void)
{
    return H2O95_VERSION;
}

const char *h2o95_status_text(int status)
{
    switch (status) {
    case H2O95_OK:
        return "computed";
    case H2O95_BAD_INPUT:
        return "an input is missing, not finite or not positive";
    case H2O95_BAD_OPTIONS:
        return "an option is unknown, or does not go with the others";
    case H2O95_OUT_OF_RANGE:
        return "outside the range of the model";
    case H2O95_TWO_PHASE:
        return "the density lies between those of saturated vapour and liquid";
    case H2O95_NO_SUCH_PHASE:
        return "the requested phase does not exist here, even as a metastable one";
    case H2O95_NO_CONVERGENCE:
        return "the iteration did not converge";
    case H2O95_NOT_AVAILABLE:
        return "not available for this equation of state";
    default:
        return "unknown status";
    }
}

const char *h2o95_flag_text(int flag)
{
    switch (flag) {
    case H2O95_FLAG_METASTABLE:
        return "metastable";
    case H2O95_FLAG_EXTRAPOLATED:
        return "equation of state extrapolated";
    case H2O95_FLAG_DIELECTRIC_RANGE:
        return "dielectric model extrapolated";
    case H2O95_FLAG_VISCOSITY_RANGE:
        return "viscosity extrapolated";
    case H2O95_FLAG_CONDUCTIVITY_RANGE:
        return "thermal conductivity extrapolated";
    case H2O95_FLAG_PKW_RANGE:
        return "pKw extrapolated";
    case H2O95_FLAG_ICE:
        return "ice is the stable phase";
    case H2O95_FLAG_CRITICAL:
        return "critical point";
    case H2O95_FLAG_NEGATIVE_CV:
        return "cv is not positive, so the state is unphysical";
    case H2O95_FLAG_UNSTABLE:
        return "unstable or non-physical";
    case H2O95_FLAG_STAND_IN:
        return "below 100 C or 1 kbar the IAPWS models stand in for DEW";
    case H2O95_FLAG_CALORIC_DRIFT:
        return "DEW fits G alone, and its S, H and Cp are unreliable here";
    default:
        return "unknown flag";
    }
}

const char *h2o95_root_kind_text(int kind)
{
    static const char *const words[] = {"stable", "metastable", "unstable", "non-physical"};
    return kind >= H2O95_ROOT_STABLE && kind <= H2O95_ROOT_NONPHYSICAL ? words[kind] : "unknown kind";
}

const char *h2o95_root_reason_text(int reason)
{
    switch (reason) {
    case H2O95_REASON_SLOPE:
        return "pressure falls as density rises";
    case H2O95_REASON_SOUND:
        return "the speed of sound is not real";
    case H2O95_REASON_CP:
        return "cp is not positive";
    case H2O95_REASON_ENTROPY:
        return "absolute entropy is not positive";
    case H2O95_REASON_CV:
        return "cv is not positive";
    case H2O95_REASON_FALSE_BRANCH:
        return "on a false branch that joins neither liquid nor vapour";
    case H2O95_REASON_OTHER_PHASE:
        return "the other phase has the lower Gibbs energy";
    case H2O95_REASON_ICE:
        return "ice has the lower Gibbs energy";
    default:
        return "unknown reason";
    }
}

void h2o95_copy_text(const char *text, char *buffer, int length)
{
    for (int i = 0; buffer && i < length; i++)
        buffer[i] = (char)(text && *text ? *text++ : ' ');
}
