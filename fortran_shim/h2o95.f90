! Fortran interfaces to libh2o95. h2o95.h describes each name, and docs/libraries.md what differs.
! Printed from that header by module.awk.
module h2o95
    use, intrinsic :: iso_c_binding, only: c_char, c_double, c_int, c_null_char, c_ptr, c_size_t
    implicit none

    character(len=*), parameter :: H2O95_MODULE_VERSION = "1.1.0"

    integer(c_int), parameter :: H2O95_OK = 0
    integer(c_int), parameter :: H2O95_BAD_INPUT = 1 ! NaN, infinity, a NULL pointer, an unknown property, T or density <= 0
    integer(c_int), parameter :: H2O95_BAD_OPTIONS = 2 ! an unknown model, or models that do not go together
    integer(c_int), parameter :: H2O95_OUT_OF_RANGE = 3 ! beyond the limits to which the model is taken
    integer(c_int), parameter :: H2O95_TWO_PHASE = 4 ! the density lies between those of the saturated phases
    integer(c_int), parameter :: H2O95_NO_SUCH_PHASE = 5 ! the requested phase does not exist here, even as a metastable one
    integer(c_int), parameter :: H2O95_NO_CONVERGENCE = 6 ! from any routine that iterates; none is known, so please report it
    integer(c_int), parameter :: H2O95_NOT_AVAILABLE = 7 ! the model has no such thing, such as a saturation curve

    integer(c_int), parameter :: H2O95_FLAG_METASTABLE = 1 ! superheated or stretched liquid, or supersaturated vapour
    integer(c_int), parameter :: H2O95_FLAG_EXTRAPOLATED = 2 ! outside the published range of the equation of state
    integer(c_int), parameter :: H2O95_FLAG_DIELECTRIC_RANGE = 4 ! outside the published range of the dielectric model
    integer(c_int), parameter :: H2O95_FLAG_VISCOSITY_RANGE = 8 ! the same for viscosity
    integer(c_int), parameter :: H2O95_FLAG_CONDUCTIVITY_RANGE = 16 ! the same for thermal conductivity
    integer(c_int), parameter :: H2O95_FLAG_PKW_RANGE = 32 ! the same for the ionization constant
    integer(c_int), parameter :: H2O95_FLAG_ICE = 64 ! an ice is the stable phase here
    integer(c_int), parameter :: H2O95_FLAG_CRITICAL = 128 ! the critical point: cp, alpha, kappa and others are infinite
    integer(c_int), parameter :: H2O95_FLAG_NEGATIVE_CV = 256 ! cv <= 0: the root exists, but no fluid can be in this state
    integer(c_int), parameter :: H2O95_FLAG_UNSTABLE = 512 ! on neither the liquid's branch nor the vapour's (H2O95_PHASE_ANY)
    integer(c_int), parameter :: H2O95_FLAG_STAND_IN = 1024 ! zd2005 below 100 C or 1 kbar, where IAPWS-95 takes its place
    integer(c_int), parameter :: H2O95_FLAG_CALORIC_DRIFT = 2048

    integer(c_int), parameter :: H2O95_EOS_IAPWS95 = 0
    integer(c_int), parameter :: H2O95_EOS_IAPS84 = 1
    integer(c_int), parameter :: H2O95_EOS_MAO2011 = 2
    integer(c_int), parameter :: H2O95_EOS_ZD2005 = 3
    integer(c_int), parameter :: H2O95_EOS_PS1994 = 4
    integer(c_int), parameter :: H2O95_EOS_SW1989 = 5
    integer(c_int), parameter :: H2O95_EOS_GP1997 = 6

    integer(c_int), parameter :: H2O95_DIELECTRIC_FERNANDEZ97 = 0
    integer(c_int), parameter :: H2O95_DIELECTRIC_JN91 = 1
    integer(c_int), parameter :: H2O95_DIELECTRIC_AW90 = 2
    integer(c_int), parameter :: H2O95_DIELECTRIC_DEW = 3

    integer(c_int), parameter :: H2O95_TRANSPORT_IAPWS = 0 ! R12-08, R15-11 and R1-76
    integer(c_int), parameter :: H2O95_TRANSPORT_LEGACY = 1 ! the equations of 1983-84 in SUPCRT92

    integer(c_int), parameter :: H2O95_SCALE_SUPCRT = 0 ! Helgeson & Kirkham (1974), with which the slop databases were fitted
    integer(c_int), parameter :: H2O95_SCALE_CODATA = 1 ! Cox et al. (1989), as in H2OI95

    integer(c_int), parameter :: H2O95_FLUID_H2O = 0 ! the others need H2O95_EOS_GP1997
    integer(c_int), parameter :: H2O95_FLUID_CO2 = 1
    integer(c_int), parameter :: H2O95_FLUID_CH4 = 2
    integer(c_int), parameter :: H2O95_FLUID_AR = 3

    integer(c_int), parameter :: H2O95_PHASE_STABLE = 0 ! request: the stable fluid, and the liquid at exactly saturation
    integer(c_int), parameter :: H2O95_PHASE_LIQUID = 1 ! as a request it is followed to its spinodal, and ignored above Tc
    integer(c_int), parameter :: H2O95_PHASE_VAPOUR = 2 ! the same. As a result it includes T > Tc with P <= Pc
    integer(c_int), parameter :: H2O95_PHASE_SUPERCRITICAL = 3 ! result: T >= Tc and P >= Pc
    integer(c_int), parameter :: H2O95_PHASE_ANY = 4 ! request, at given density: the equation as it stands, in the dome too
    integer(c_int), parameter :: H2O95_PHASE_MIXTURE = 5 ! result, at given enthalpy or entropy: saturated liquid and vapour

    integer(c_int), parameter :: H2O95_WIDTH_AUTO = 0 ! the widest that the processor runs
    integer(c_int), parameter :: H2O95_WIDTH_BASELINE = 1
    integer(c_int), parameter :: H2O95_WIDTH_AVX2 = 2
    integer(c_int), parameter :: H2O95_WIDTH_AVX512 = 3

    integer(c_int), parameter :: H2O95_VARIANT_NO_LVS = 1 ! iaps84 without its critical-region equation
    integer(c_int), parameter :: H2O95_VARIANT_UNANCHORED = 2 ! mao2011 as published, with its jump in G at 1 GPa
    integer(c_int), parameter :: H2O95_VARIANT_SPREADSHEET = 4 ! zd2005 with the two quirks of the DEW spreadsheet

    integer(c_int), parameter :: H2O95_SKIP_DIELECTRIC = 1 ! eps, its derivatives, the Born functions and the Debye-Hueckel set
    integer(c_int), parameter :: H2O95_SKIP_TRANSPORT = 2 ! viscosity, conductivity, surface tension
    integer(c_int), parameter :: H2O95_SKIP_DEBYE_HUECKEL = 4 ! Aphi to BH
    integer(c_int), parameter :: H2O95_SKIP_CHEMICAL = 8 ! pKw, fugacity and its coefficient
    integer(c_int), parameter :: H2O95_SKIP_FLAGS = 16 ! the flags for ice and for the companion models' ranges stay unset

    integer(c_int), parameter :: H2O95_T = 0 ! K
    integer(c_int), parameter :: H2O95_P = 1 ! MPa
    integer(c_int), parameter :: H2O95_RHO = 2 ! kg/m3
    integer(c_int), parameter :: H2O95_ENERGY = 3 ! u, kJ/kg. u and s are zero for the triple-point liquid
    integer(c_int), parameter :: H2O95_ENTHALPY = 4 ! h, kJ/kg
    integer(c_int), parameter :: H2O95_ENTROPY = 5 ! s, kJ/(kg K)
    integer(c_int), parameter :: H2O95_HELMHOLTZ = 6 ! a, kJ/kg
    integer(c_int), parameter :: H2O95_GIBBS = 7 ! g, kJ/kg
    integer(c_int), parameter :: H2O95_CV = 8 ! kJ/(kg K)
    integer(c_int), parameter :: H2O95_CP = 9 ! kJ/(kg K)
    integer(c_int), parameter :: H2O95_SOUND = 10 ! m/s
    integer(c_int), parameter :: H2O95_ALPHA = 11 ! expansivity, 1/K
    integer(c_int), parameter :: H2O95_KAPPA = 12 ! compressibility, 1/MPa
    integer(c_int), parameter :: H2O95_DALPHA_DT = 13 ! 1/K2
    integer(c_int), parameter :: H2O95_D2RHO_DT2 = 14 ! kg/(m3 K2)
    integer(c_int), parameter :: H2O95_D2RHO_DTDP = 15 ! kg/(m3 K MPa)
    integer(c_int), parameter :: H2O95_D2RHO_DP2 = 16 ! kg/(m3 MPa2)
    integer(c_int), parameter :: H2O95_MU_JT = 17 ! Joule-Thomson coefficient, K/MPa
    integer(c_int), parameter :: H2O95_DELTA_T = 18 ! isothermal throttling coefficient, kJ/(kg MPa)
    integer(c_int), parameter :: H2O95_BETA_S = 19 ! isentropic dT/dP, K/MPa
    integer(c_int), parameter :: H2O95_LN_FUGACITY_COEFF = 20
    integer(c_int), parameter :: H2O95_VISCOSITY = 21 ! Pa s
    integer(c_int), parameter :: H2O95_CONDUCTIVITY = 22 ! W/(m K)
    integer(c_int), parameter :: H2O95_EPS = 23 ! static dielectric constant
    integer(c_int), parameter :: H2O95_DEPS_DT = 24 ! 1/K
    integer(c_int), parameter :: H2O95_DEPS_DP = 25 ! 1/MPa
    integer(c_int), parameter :: H2O95_D2EPS_DT2 = 26 ! 1/K2
    integer(c_int), parameter :: H2O95_D2EPS_DTDP = 27 ! 1/(K MPa)
    integer(c_int), parameter :: H2O95_D2EPS_DP2 = 28 ! 1/MPa2
    integer(c_int), parameter :: H2O95_BORN_Z = 29 ! -1/eps
    integer(c_int), parameter :: H2O95_BORN_Y = 30 ! 1/K
    integer(c_int), parameter :: H2O95_BORN_Q = 31 ! 1/MPa
    integer(c_int), parameter :: H2O95_BORN_X = 32 ! 1/K2
    integer(c_int), parameter :: H2O95_BORN_U = 33 ! 1/(K MPa)
    integer(c_int), parameter :: H2O95_BORN_N = 34 ! 1/MPa2
    integer(c_int), parameter :: H2O95_DH_APHI = 35 ! Debye-Hueckel slopes: (kg/mol)^0.5
    integer(c_int), parameter :: H2O95_DH_AV = 36 ! cm3 kg^0.5/mol^1.5
    integer(c_int), parameter :: H2O95_DH_AH = 37 ! J kg^0.5/mol^1.5
    integer(c_int), parameter :: H2O95_DH_AC = 38 ! J kg^0.5/(mol^1.5 K)
    integer(c_int), parameter :: H2O95_DH_AK = 39 ! cm3 kg^0.5/(mol^1.5 MPa)
    integer(c_int), parameter :: H2O95_DH_BGAMMA = 40 ! (kg/mol)^0.5/Angstrom
    integer(c_int), parameter :: H2O95_DH_BV = 41 ! cm3 kg^0.5/(mol^1.5 Angstrom)
    integer(c_int), parameter :: H2O95_DH_BH = 42 ! J kg^0.5/(mol^1.5 Angstrom)
    integer(c_int), parameter :: H2O95_PKW = 43 ! molality scale, IAPWS R11-24
    integer(c_int), parameter :: H2O95_G_CODATA = 44 ! kJ/mol
    integer(c_int), parameter :: H2O95_H_CODATA = 45 ! kJ/mol
    integer(c_int), parameter :: H2O95_S_CODATA = 46 ! J/(mol K)
    integer(c_int), parameter :: H2O95_VOLUME = 47 ! cm3/mol
    integer(c_int), parameter :: H2O95_FUGACITY = 48 ! MPa
    integer(c_int), parameter :: H2O95_DP_DT = 49 ! alpha/kappa: dP/dT at constant density, MPa/K
    integer(c_int), parameter :: H2O95_G_APP = 50 ! apparent formation properties on the chosen scale: kJ/mol
    integer(c_int), parameter :: H2O95_H_APP = 51 ! kJ/mol
    integer(c_int), parameter :: H2O95_S_APP = 52 ! J/(mol K)
    integer(c_int), parameter :: H2O95_U_APP = 53 ! kJ/mol
    integer(c_int), parameter :: H2O95_A_APP = 54 ! kJ/mol
    integer(c_int), parameter :: H2O95_X_LIQUID = 55 ! liquid-like fraction; gp1997 only
    integer(c_int), parameter :: H2O95_SIGMA = 56 ! surface tension, mN/m; saturation only
    integer(c_int), parameter :: H2O95_DPSAT_DT = 57 ! slope of the saturation curve, MPa/K; saturation only
    integer(c_int), parameter :: H2O95_STATE_PHASE = 58 ! h2o95_state.phase, as a column for the batch calls
    integer(c_int), parameter :: H2O95_STATE_FLAGS = 59 ! h2o95_state.flags, likewise
    integer(c_int), parameter :: H2O95_SPECIFIC_VOLUME = 60 ! m3/kg
    integer(c_int), parameter :: H2O95_VAPOUR_FRACTION = 61 ! by mass: 0 for liquid, 1 for vapour, NaN if supercritical
    integer(c_int), parameter :: H2O95_STATE_CAPACITY = 96 ! room in h2o95_state.value

    integer(c_int), parameter :: H2O95_ICE_IH = 0 ! melts from 273.16 K down to 251.165 K
    integer(c_int), parameter :: H2O95_ICE_III = 1 ! 251.165 to 256.164 K
    integer(c_int), parameter :: H2O95_ICE_V = 2 ! 256.164 to 273.31 K
    integer(c_int), parameter :: H2O95_ICE_VI = 3 ! 273.31 to 355 K
    integer(c_int), parameter :: H2O95_ICE_VII = 4 ! 355 to 715 K

    integer(c_int), parameter :: H2O95_ROOT_STABLE = 0
    integer(c_int), parameter :: H2O95_ROOT_METASTABLE = 1
    integer(c_int), parameter :: H2O95_ROOT_UNSTABLE = 2 ! dP/drho <= 0
    integer(c_int), parameter :: H2O95_ROOT_NONPHYSICAL = 3 ! dP/drho > 0, but it fails another test

    integer(c_int), parameter :: H2O95_REASON_SLOPE = 1 ! dP/drho <= 0
    integer(c_int), parameter :: H2O95_REASON_SOUND = 2 ! the square of the speed of sound <= 0
    integer(c_int), parameter :: H2O95_REASON_CP = 4 ! cp <= 0
    integer(c_int), parameter :: H2O95_REASON_ENTROPY = 8 ! absolute entropy <= 0
    integer(c_int), parameter :: H2O95_REASON_CV = 16 ! cv <= 0
    integer(c_int), parameter :: H2O95_REASON_FALSE_BRANCH = 32 ! dP/drho > 0, on a branch that joins neither liquid nor vapour
    integer(c_int), parameter :: H2O95_REASON_OTHER_PHASE = 64 ! the other fluid phase has the lower Gibbs energy
    integer(c_int), parameter :: H2O95_REASON_ICE = 128 ! an ice has

    integer(c_int), parameter :: H2O95_ROOTS_MAX = 16 ! room for the roots of any isotherm

    integer(c_int), parameter :: H2O95_ICE_EOS_VI_BEZACIER2014 = 0 ! 250 to 360 K, 600 to 2300 MPa
    integer(c_int), parameter :: H2O95_ICE_EOS_VII_FEI1993 = 1 ! 273 to 720 K, 2100 to 21000 MPa
    integer(c_int), parameter :: H2O95_ICE_EOS_VII_FRANK2004 = 2 ! the same

    integer(c_int), parameter :: H2O95_GIVEN_T_P = 0
    integer(c_int), parameter :: H2O95_GIVEN_T_RHO = 1
    integer(c_int), parameter :: H2O95_GIVEN_SAT_T = 2 ! saturation at a temperature
    integer(c_int), parameter :: H2O95_GIVEN_SAT_P = 3 ! saturation at a pressure

    integer(c_int), parameter :: H2O95_KEEP_STABLE = 0 ! the stable phase: nearly every state
    integer(c_int), parameter :: H2O95_KEEP_LIQUID = 1 ! between the old and new curves: ask for H2O95_PHASE_LIQUID
    integer(c_int), parameter :: H2O95_KEEP_VAPOUR = 2 ! the same: ask for H2O95_PHASE_VAPOUR
    integer(c_int), parameter :: H2O95_KEEP_SATURATED_T = 3 ! within 1e-6 MPa of either curve: h2o95_calsct, and P is replaced
    integer(c_int), parameter :: H2O95_KEEP_SATURATED_P = 4

    integer(c_int), parameter :: H2O95_HOST_SUPCRT = 0
    integer(c_int), parameter :: H2O95_HOST_CHNOSZ = 1

    type, bind(C) :: h2o95_options
        integer(c_int) :: eos = 0
        integer(c_int) :: dielectric = 0
        integer(c_int) :: transport = 0
        integer(c_int) :: scale = 0
        integer(c_int) :: fluid = 0
        integer(c_int) :: phase = 0
        integer(c_int) :: variants = 0
        integer(c_int) :: skip = 0
        integer(c_int) :: threads = 0
        integer(c_int) :: width = 0
        integer(c_int) :: reserved(0:5) = 0
    end type

    type, bind(C) :: h2o95_model_info
        real(c_double) :: molar_mass = 0
        real(c_double) :: scale_molar_mass = 0
        real(c_double) :: T_critical = 0
        real(c_double) :: P_critical = 0
        real(c_double) :: rho_critical = 0
        real(c_double) :: T_min = 0
        real(c_double) :: T_max = 0
        real(c_double) :: P_min = 0
        real(c_double) :: P_max = 0
        real(c_double) :: T_valid_min = 0
        real(c_double) :: T_valid_max = 0
        real(c_double) :: P_valid_min = 0
        real(c_double) :: P_valid_max = 0
        integer(c_int) :: solvent = 0
        integer(c_int) :: reserved_int = 0
        real(c_double) :: reserved(0:9) = 0
    end type

    type, bind(C) :: h2o95_state
        integer(c_int) :: phase = 0
        integer(c_int) :: flags = 0
        real(c_double) :: value(0:H2O95_STATE_CAPACITY - 1) = 0
    end type

    type, bind(C) :: h2o95_helmholtz_type
        real(c_double) :: ideal(0:3, 0:3) = 0
        real(c_double) :: residual(0:3, 0:3) = 0
    end type

    type, bind(C) :: h2o95_root
        integer(c_int) :: kind = 0
        integer(c_int) :: reasons = 0
        integer(c_int) :: phase = 0
        integer(c_int) :: flags = 0
        real(c_double) :: rho = 0
        real(c_double) :: dP_drho = 0
        real(c_double) :: sound_squared = 0
        real(c_double) :: cv = 0
        real(c_double) :: cp = 0
        real(c_double) :: entropy = 0
        real(c_double) :: gibbs = 0
        real(c_double) :: reserved(0:6) = 0
    end type

    type, bind(C) :: h2o95_liquid_limit
        real(c_double) :: T = 0
        real(c_double) :: rho = 0
        real(c_double) :: T_cv_zero = 0
        integer(c_int) :: spinodal = 0
        integer(c_int) :: reserved_int = 0
        real(c_double) :: reserved(0:3) = 0
    end type

    interface
        function h2o95_version() bind(C, name='h2o95_version')
            import :: c_ptr
            implicit none
            type(c_ptr) :: h2o95_version
        end function

        function h2o95_status_text(status) bind(C, name='h2o95_status_text')
            import :: c_int, c_ptr
            implicit none
            integer(c_int), value, intent(in) :: status
            type(c_ptr) :: h2o95_status_text
        end function

        function h2o95_flag_text(flag) bind(C, name='h2o95_flag_text')
            import :: c_int, c_ptr
            implicit none
            integer(c_int), value, intent(in) :: flag
            type(c_ptr) :: h2o95_flag_text
        end function

        function h2o95_options_set(options, key, value) bind(C, name='h2o95_options_set')
            import :: h2o95_options, c_char, c_int
            implicit none
            type(h2o95_options), intent(inout) :: options
            character(kind=c_char), intent(in) :: key(*)
            character(kind=c_char), intent(in) :: value(*)
            integer(c_int) :: h2o95_options_set
        end function

        function h2o95_option_name(key, index) bind(C, name='h2o95_option_name')
            import :: c_char, c_int, c_ptr
            implicit none
            character(kind=c_char), intent(in) :: key(*)
            integer(c_int), value, intent(in) :: index
            type(c_ptr) :: h2o95_option_name
        end function

        function h2o95_options_check(options) bind(C, name='h2o95_options_check')
            import :: h2o95_options, c_int
            implicit none
            type(h2o95_options), intent(in) :: options
            integer(c_int) :: h2o95_options_check
        end function

        function h2o95_best_width() bind(C, name='h2o95_best_width')
            import :: c_int
            implicit none
            integer(c_int) :: h2o95_best_width
        end function

        function h2o95_model(options, info) bind(C, name='h2o95_model')
            import :: h2o95_options, h2o95_model_info, c_int
            implicit none
            type(h2o95_options), intent(in) :: options
            type(h2o95_model_info), intent(inout) :: info
            integer(c_int) :: h2o95_model
        end function

        function h2o95_property_id(name) bind(C, name='h2o95_property_id')
            import :: c_char, c_int
            implicit none
            character(kind=c_char), intent(in) :: name(*)
            integer(c_int) :: h2o95_property_id
        end function

        function h2o95_property_count() bind(C, name='h2o95_property_count')
            import :: c_int
            implicit none
            integer(c_int) :: h2o95_property_count
        end function

        function h2o95_property_name(id) bind(C, name='h2o95_property_name')
            import :: c_int, c_ptr
            implicit none
            integer(c_int), value, intent(in) :: id
            type(c_ptr) :: h2o95_property_name
        end function

        function h2o95_property_header(id) bind(C, name='h2o95_property_header')
            import :: c_int, c_ptr
            implicit none
            integer(c_int), value, intent(in) :: id
            type(c_ptr) :: h2o95_property_header
        end function

        function h2o95_property_unit(id) bind(C, name='h2o95_property_unit')
            import :: c_int, c_ptr
            implicit none
            integer(c_int), value, intent(in) :: id
            type(c_ptr) :: h2o95_property_unit
        end function

        function h2o95_property_meaning(id) bind(C, name='h2o95_property_meaning')
            import :: c_int, c_ptr
            implicit none
            integer(c_int), value, intent(in) :: id
            type(c_ptr) :: h2o95_property_meaning
        end function

        function h2o95_evai95(delta, tau, phi) bind(C, name='h2o95_evai95')
            import :: c_double, h2o95_helmholtz_type, c_int
            implicit none
            real(c_double), value, intent(in) :: delta
            real(c_double), value, intent(in) :: tau
            type(h2o95_helmholtz_type), intent(inout) :: phi
            integer(c_int) :: h2o95_evai95
        end function

        function h2o95_caldlt(options, T_K, rho_kg_m3, state) bind(C, name='h2o95_caldlt')
            import :: h2o95_options, c_double, h2o95_state, c_int
            implicit none
            type(h2o95_options), intent(in) :: options
            real(c_double), value, intent(in) :: T_K
            real(c_double), value, intent(in) :: rho_kg_m3
            type(h2o95_state), intent(inout) :: state
            integer(c_int) :: h2o95_caldlt
        end function

        function h2o95_calpre(options, T_K, P_MPa, state) bind(C, name='h2o95_calpre')
            import :: h2o95_options, c_double, h2o95_state, c_int
            implicit none
            type(h2o95_options), intent(in) :: options
            real(c_double), value, intent(in) :: T_K
            real(c_double), value, intent(in) :: P_MPa
            type(h2o95_state), intent(inout) :: state
            integer(c_int) :: h2o95_calpre
        end function

        function h2o95_isobar_at(options, P_MPa, property, value, state) bind(C, name='h2o95_isobar_at')
            import :: h2o95_options, c_double, c_int, h2o95_state
            implicit none
            type(h2o95_options), intent(in) :: options
            real(c_double), value, intent(in) :: P_MPa
            integer(c_int), value, intent(in) :: property
            real(c_double), value, intent(in) :: value
            type(h2o95_state), intent(inout) :: state
            integer(c_int) :: h2o95_isobar_at
        end function

        function h2o95_calsct(options, T_K, liquid, vapour) bind(C, name='h2o95_calsct')
            import :: h2o95_options, c_double, h2o95_state, c_int
            implicit none
            type(h2o95_options), intent(in) :: options
            real(c_double), value, intent(in) :: T_K
            type(h2o95_state), intent(inout) :: liquid
            type(h2o95_state), intent(inout) :: vapour
            integer(c_int) :: h2o95_calsct
        end function

        function h2o95_calscp(options, P_MPa, liquid, vapour) bind(C, name='h2o95_calscp')
            import :: h2o95_options, c_double, h2o95_state, c_int
            implicit none
            type(h2o95_options), intent(in) :: options
            real(c_double), value, intent(in) :: P_MPa
            type(h2o95_state), intent(inout) :: liquid
            type(h2o95_state), intent(inout) :: vapour
            integer(c_int) :: h2o95_calscp
        end function

        function h2o95_saturation_pressure(options, T_K, P_MPa) bind(C, name='h2o95_saturation_pressure')
            import :: h2o95_options, c_double, c_int
            implicit none
            type(h2o95_options), intent(in) :: options
            real(c_double), value, intent(in) :: T_K
            real(c_double), intent(inout) :: P_MPa
            integer(c_int) :: h2o95_saturation_pressure
        end function

        function h2o95_melting_pressure(ice, T_K, P_MPa) bind(C, name='h2o95_melting_pressure')
            import :: c_int, c_double
            implicit none
            integer(c_int), value, intent(in) :: ice
            real(c_double), value, intent(in) :: T_K
            real(c_double), intent(inout) :: P_MPa
            integer(c_int) :: h2o95_melting_pressure
        end function

        function h2o95_melting_temperature(P_MPa, T_K, ice) bind(C, name='h2o95_melting_temperature')
            import :: c_double, c_int
            implicit none
            real(c_double), value, intent(in) :: P_MPa
            real(c_double), intent(inout) :: T_K
            integer(c_int), intent(inout) :: ice
            integer(c_int) :: h2o95_melting_temperature
        end function

        function h2o95_sublimation_pressure(T_K, P_MPa) bind(C, name='h2o95_sublimation_pressure')
            import :: c_double, c_int
            implicit none
            real(c_double), value, intent(in) :: T_K
            real(c_double), intent(inout) :: P_MPa
            integer(c_int) :: h2o95_sublimation_pressure
        end function

        function h2o95_sublimation_temperature(P_MPa, T_K) bind(C, name='h2o95_sublimation_temperature')
            import :: c_double, c_int
            implicit none
            real(c_double), value, intent(in) :: P_MPa
            real(c_double), intent(inout) :: T_K
            integer(c_int) :: h2o95_sublimation_temperature
        end function

        function h2o95_roots(options, T_K, P_MPa, capacity, roots, count) bind(C, name='h2o95_roots')
            import :: h2o95_options, c_double, c_size_t, h2o95_root, c_int
            implicit none
            type(h2o95_options), intent(in) :: options
            real(c_double), value, intent(in) :: T_K
            real(c_double), value, intent(in) :: P_MPa
            integer(c_size_t), value, intent(in) :: capacity
            type(h2o95_root), intent(inout) :: roots(*)
            integer(c_size_t), intent(inout) :: count
            integer(c_int) :: h2o95_roots
        end function

        function h2o95_isotherm(options, T_K, P_MPa, n, rho_kg_m3, pressures_MPa) &
                bind(C, name='h2o95_isotherm')
            import :: h2o95_options, c_double, c_size_t, c_int
            implicit none
            type(h2o95_options), intent(in) :: options
            real(c_double), value, intent(in) :: T_K
            real(c_double), value, intent(in) :: P_MPa
            integer(c_size_t), value, intent(in) :: n
            real(c_double), intent(in) :: rho_kg_m3(*)
            real(c_double), intent(inout) :: pressures_MPa(*)
            integer(c_int) :: h2o95_isotherm
        end function

        function h2o95_root_kind_text(kind) bind(C, name='h2o95_root_kind_text')
            import :: c_int, c_ptr
            implicit none
            integer(c_int), value, intent(in) :: kind
            type(c_ptr) :: h2o95_root_kind_text
        end function

        function h2o95_root_reason_text(reason) bind(C, name='h2o95_root_reason_text')
            import :: c_int, c_ptr
            implicit none
            integer(c_int), value, intent(in) :: reason
            type(c_ptr) :: h2o95_root_reason_text
        end function

        function h2o95_spinodal_at_t(options, phase, T_K, P_MPa, rho_kg_m3) &
                bind(C, name='h2o95_spinodal_at_t')
            import :: h2o95_options, c_int, c_double
            implicit none
            type(h2o95_options), intent(in) :: options
            integer(c_int), value, intent(in) :: phase
            real(c_double), value, intent(in) :: T_K
            real(c_double), intent(inout) :: P_MPa
            real(c_double), intent(inout) :: rho_kg_m3
            integer(c_int) :: h2o95_spinodal_at_t
        end function

        function h2o95_spinodal_at_p(options, phase, P_MPa, T_K, rho_kg_m3) &
                bind(C, name='h2o95_spinodal_at_p')
            import :: h2o95_options, c_int, c_double
            implicit none
            type(h2o95_options), intent(in) :: options
            integer(c_int), value, intent(in) :: phase
            real(c_double), value, intent(in) :: P_MPa
            real(c_double), intent(inout) :: T_K
            real(c_double), intent(inout) :: rho_kg_m3
            integer(c_int) :: h2o95_spinodal_at_p
        end function

        function h2o95_metastable_limit(options, P_MPa, limit) bind(C, name='h2o95_metastable_limit')
            import :: h2o95_options, c_double, h2o95_liquid_limit, c_int
            implicit none
            type(h2o95_options), intent(in) :: options
            real(c_double), value, intent(in) :: P_MPa
            type(h2o95_liquid_limit), intent(inout) :: limit
            integer(c_int) :: h2o95_metastable_limit
        end function

        function h2o95_nagornov_chizhov_refit(T_K, P_MPa, v_m3_kg) &
                bind(C, name='h2o95_nagornov_chizhov_refit')
            import :: c_double, c_int
            implicit none
            real(c_double), value, intent(in) :: T_K
            real(c_double), value, intent(in) :: P_MPa
            real(c_double), intent(inout) :: v_m3_kg
            integer(c_int) :: h2o95_nagornov_chizhov_refit
        end function

        function h2o95_ice_density(ice_eos, T_K, P_MPa, rho_kg_m3) bind(C, name='h2o95_ice_density')
            import :: c_int, c_double
            implicit none
            integer(c_int), value, intent(in) :: ice_eos
            real(c_double), value, intent(in) :: T_K
            real(c_double), value, intent(in) :: P_MPa
            real(c_double), intent(inout) :: rho_kg_m3
            integer(c_int) :: h2o95_ice_density
        end function

        function h2o95_isochore_at_t(options, Th_K, phase, T_K, state) bind(C, name='h2o95_isochore_at_t')
            import :: h2o95_options, c_double, c_int, h2o95_state
            implicit none
            type(h2o95_options), intent(in) :: options
            real(c_double), value, intent(in) :: Th_K
            integer(c_int), value, intent(in) :: phase
            real(c_double), value, intent(in) :: T_K
            type(h2o95_state), intent(inout) :: state
            integer(c_int) :: h2o95_isochore_at_t
        end function

        function h2o95_isochore_at_p(options, Th_K, phase, P_MPa, state) bind(C, name='h2o95_isochore_at_p')
            import :: h2o95_options, c_double, c_int, h2o95_state
            implicit none
            type(h2o95_options), intent(in) :: options
            real(c_double), value, intent(in) :: Th_K
            integer(c_int), value, intent(in) :: phase
            real(c_double), value, intent(in) :: P_MPa
            type(h2o95_state), intent(inout) :: state
            integer(c_int) :: h2o95_isochore_at_p
        end function

        function h2o95_batch_tp(options, n, T_K, P_MPa, n_props, props, out, status) &
                bind(C, name='h2o95_batch_tp')
            import :: h2o95_options, c_size_t, c_double, c_int
            implicit none
            type(h2o95_options), intent(in) :: options
            integer(c_size_t), value, intent(in) :: n
            real(c_double), intent(in) :: T_K(*)
            real(c_double), intent(in) :: P_MPa(*)
            integer(c_size_t), value, intent(in) :: n_props
            integer(c_int), intent(in) :: props(*)
            real(c_double), intent(inout) :: out(*)
            integer(c_int), intent(inout) :: status(*)
            integer(c_size_t) :: h2o95_batch_tp
        end function

        function h2o95_batch_trho(options, n, T_K, rho_kg_m3, n_props, props, out, status) &
                bind(C, name='h2o95_batch_trho')
            import :: h2o95_options, c_size_t, c_double, c_int
            implicit none
            type(h2o95_options), intent(in) :: options
            integer(c_size_t), value, intent(in) :: n
            real(c_double), intent(in) :: T_K(*)
            real(c_double), intent(in) :: rho_kg_m3(*)
            integer(c_size_t), value, intent(in) :: n_props
            integer(c_int), intent(in) :: props(*)
            real(c_double), intent(inout) :: out(*)
            integer(c_int), intent(inout) :: status(*)
            integer(c_size_t) :: h2o95_batch_trho
        end function

        function h2o95_batch_isobar(options, n, P_MPa, property, values, n_props, props, out, status) &
                bind(C, name='h2o95_batch_isobar')
            import :: h2o95_options, c_size_t, c_double, c_int
            implicit none
            type(h2o95_options), intent(in) :: options
            integer(c_size_t), value, intent(in) :: n
            real(c_double), intent(in) :: P_MPa(*)
            integer(c_int), value, intent(in) :: property
            real(c_double), intent(in) :: values(*)
            integer(c_size_t), value, intent(in) :: n_props
            integer(c_int), intent(in) :: props(*)
            real(c_double), intent(inout) :: out(*)
            integer(c_int), intent(inout) :: status(*)
            integer(c_size_t) :: h2o95_batch_isobar
        end function

        function h2o95_batch_sat_t(options, n, T_K, n_props, props, liquid, vapour, status) &
                bind(C, name='h2o95_batch_sat_t')
            import :: h2o95_options, c_size_t, c_double, c_int
            implicit none
            type(h2o95_options), intent(in) :: options
            integer(c_size_t), value, intent(in) :: n
            real(c_double), intent(in) :: T_K(*)
            integer(c_size_t), value, intent(in) :: n_props
            integer(c_int), intent(in) :: props(*)
            real(c_double), intent(inout) :: liquid(*)
            real(c_double), intent(inout) :: vapour(*)
            integer(c_int), intent(inout) :: status(*)
            integer(c_size_t) :: h2o95_batch_sat_t
        end function

        function h2o95_batch_sat_p(options, n, P_MPa, n_props, props, liquid, vapour, status) &
                bind(C, name='h2o95_batch_sat_p')
            import :: h2o95_options, c_size_t, c_double, c_int
            implicit none
            type(h2o95_options), intent(in) :: options
            integer(c_size_t), value, intent(in) :: n
            real(c_double), intent(in) :: P_MPa(*)
            integer(c_size_t), value, intent(in) :: n_props
            integer(c_int), intent(in) :: props(*)
            real(c_double), intent(inout) :: liquid(*)
            real(c_double), intent(inout) :: vapour(*)
            integer(c_int), intent(inout) :: status(*)
            integer(c_size_t) :: h2o95_batch_sat_p
        end function

        function h2o95_batch_dielectric(options, n, T_K, rho_kg_m3, P_MPa, eps) &
                bind(C, name='h2o95_batch_dielectric')
            import :: h2o95_options, c_size_t, c_double
            implicit none
            type(h2o95_options), intent(in) :: options
            integer(c_size_t), value, intent(in) :: n
            real(c_double), intent(in) :: T_K(*)
            real(c_double), intent(in) :: rho_kg_m3(*)
            real(c_double), intent(in) :: P_MPa(*)
            real(c_double), intent(inout) :: eps(*)
            integer(c_size_t) :: h2o95_batch_dielectric
        end function

        function h2o95_supcrt_accepts(options, given, T_K, P_MPa, rho_kg_m3) &
                bind(C, name='h2o95_supcrt_accepts')
            import :: h2o95_options, c_int, c_double
            implicit none
            type(h2o95_options), intent(in) :: options
            integer(c_int), value, intent(in) :: given
            real(c_double), value, intent(in) :: T_K
            real(c_double), value, intent(in) :: P_MPa
            real(c_double), value, intent(in) :: rho_kg_m3
            integer(c_int) :: h2o95_supcrt_accepts
        end function

        function h2o95_supcrt_phase(options, T_K, P_MPa) bind(C, name='h2o95_supcrt_phase')
            import :: h2o95_options, c_double, c_int
            implicit none
            type(h2o95_options), intent(in) :: options
            real(c_double), value, intent(in) :: T_K
            real(c_double), value, intent(in) :: P_MPa
            integer(c_int) :: h2o95_supcrt_phase
        end function

        function h2o95_supcrt_fault(given, T_K, P_MPa, rho_kg_m3) bind(C, name='h2o95_supcrt_fault')
            import :: c_int, c_double
            implicit none
            integer(c_int), value, intent(in) :: given
            real(c_double), value, intent(in) :: T_K
            real(c_double), value, intent(in) :: P_MPa
            real(c_double), value, intent(in) :: rho_kg_m3
            integer(c_int) :: h2o95_supcrt_fault
        end function

        function h2o95_supcrt_fault_text(fault) bind(C, name='h2o95_supcrt_fault_text')
            import :: c_int, c_ptr
            implicit none
            integer(c_int), value, intent(in) :: fault
            type(c_ptr) :: h2o95_supcrt_fault_text
        end function

        subroutine h2o95_copy_text(text, buffer, length) bind(C, name='h2o95_copy_text')
            import :: c_ptr, c_char, c_int
            implicit none
            type(c_ptr), value, intent(in) :: text
            character(kind=c_char), intent(inout) :: buffer(*)
            integer(c_int), value, intent(in) :: length
        end subroutine

        function h2o92_set_options(options) bind(C, name='h2o92_set_options')
            import :: h2o95_options, c_int
            implicit none
            type(h2o95_options), intent(in) :: options
            integer(c_int) :: h2o92_set_options
        end function

        function h2o92_get_options(options) bind(C, name='h2o92_get_options')
            import :: h2o95_options, c_int
            implicit none
            type(h2o95_options), intent(inout) :: options
            integer(c_int) :: h2o92_get_options
        end function

        function h2o92_set_host(host) bind(C, name='h2o92_set_host')
            import :: c_int
            implicit none
            integer(c_int), value, intent(in) :: host
            integer(c_int) :: h2o92_set_host
        end function

        function h2o92_get_host(host) bind(C, name='h2o92_get_host')
            import :: c_int
            implicit none
            integer(c_int), intent(inout) :: host
            integer(c_int) :: h2o92_get_host
        end function

        subroutine h2o92_reset_options() bind(C, name='h2o92_reset_options')
            implicit none
        end subroutine
    end interface
end module
