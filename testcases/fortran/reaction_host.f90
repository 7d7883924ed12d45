! Takes the module supcrtne through awkward states, in a program that traps floating-point exceptions.
program reaction_host
    use, intrinsic :: ieee_arithmetic
    use h2o95, only: H2O95_MODULE_VERSION
    use supcrtne
    implicit none
    character(len=*), parameter :: equations(*) = [character(len=48) :: 'CALCITE + H+ = Ca+2 + HCO3-', &
        'H2O = H2O,g', 'QUARTZ = COESITE', 'CALCITE + QUARTZ = WOLLASTONITE + CO2,g']
    character(len=*), parameter :: waters(*) = [character(len=6) :: 'iapws', 'legacy', 'dew']
    integer(c_size_t), parameter :: n_reactions = size(equations), n_values = 16, n = n_values**2, n_props = 9
    integer(c_int), parameter :: props(n_props) = [SUPCRTNE_LOG_K, SUPCRTNE_G, SUPCRTNE_H, SUPCRTNE_S, &
        SUPCRTNE_V, SUPCRTNE_CP, SUPCRTNE_T, SUPCRTNE_P, SUPCRTNE_RHO]
    type(c_ptr) :: db, options, reactions(n_reactions), exported
    type(supcrtne_error) :: error
    real(c_double) :: values(n_values), first(n), second(n), out(n, n_props, n_reactions), roots(2, n_values)
    integer(c_int) :: flags(n, n_reactions), counts(n_values), status, given, species
    integer(c_size_t) :: length
    integer :: i, w, unflagged
    character(len=80) :: text
    logical :: still_traps

    values = [-1d0, 0d0, 1d-310, 1d-9, 0.1d0, 22.064d0, 235d0, 273.15d0, 322d0, 647.096d0, 848d0, 5d3, 1d5, &
              huge(1d0), ieee_value(1d0, ieee_positive_inf), ieee_value(1d0, ieee_quiet_nan)]
    first = reshape(spread(values, 1, n_values), [n])
    second = reshape(spread(values, 2, n_values), [n])

    call require(supcrtne_db_open(c_null_ptr, flags=0, db=db))
    do i = 1, n_reactions
        call require(supcrtne_reaction_parse(db, trim(equations(i)) // c_null_char, reactions(i)))
    end do
    call require(supcrtne_options_new(options))
    unflagged = 0
    do w = 1, size(waters)
        call require(supcrtne_options_set(options, 'water' // c_null_char, trim(waters(w)) // c_null_char))
        do given = SUPCRTNE_T_P, merge(SUPCRTNE_T_RHO, SUPCRTNE_SAT_T_1_BAR, waters(w) == 'dew')
            call require(supcrtne_compute(options, n_reactions, reactions, given, n, first, second, n_props, &
                                          props, out, flags))
            unflagged = unflagged + count(ieee_is_nan(out(:, 1, :)) .and. flags == 0)
            do i = 1, n
                length = supcrtne_note(options, reactions(1), given, first(i), second(i), len(text, c_size_t), text)
            end do
        end do
    end do
    print '(a, i0)', 'withheld with no flag: ', unflagged

    call require(supcrtne_univariant(c_null_ptr, reactions(1), 0d0, SUPCRTNE_T, 200d0, 1d3, 8_c_size_t, values(5:), &
                                     2_c_size_t, roots, counts))
    call require(supcrtne_export(c_null_ptr, db, 'phreeqc' // c_null_char, 0, n_T=0_c_size_t, n_P=0_c_size_t, &
                                 text=exported))
    call supcrtne_text_free(exported)

    call require(supcrtne_compute(c_null_ptr, 1_c_size_t, reactions, SUPCRTNE_SAT_T_1_BAR, 1_c_size_t, [298.15d0], &
                                  n_props=1_c_size_t, props=props, out=out))
    print '(a, f5.3)', 'calcite: ', out(1, 1, 1)
    status = supcrtne_species_find(db, 'calcit' // c_null_char, species, error)
    call supcrtne_error_copy(error, text, len(text))
    if (status == SUPCRTNE_NO_SUCH_SPECIES .and. error%status == status) print '(a)', trim(text)
    call require(supcrtne_species_find(db, 'calcite' // c_null_char, species))
    call supcrtne_text_copy(supcrtne_species_text(db, species, 'formula' // c_null_char), text, len(text))
    print '(3a)', '[', text(:7), ']'
    call supcrtne_text_copy(supcrtne_version(), text, len(text))
    if (text /= H2O95_MODULE_VERSION) error stop 'another version'

    call supcrtne_db_free(db)
    call supcrtne_options_free(options)
    do i = 1, n_reactions
        call supcrtne_reaction_free(reactions(i))
    end do
    call ieee_get_halting_mode(ieee_invalid, still_traps)
    if (.not. still_traps) error stop 'the traps were left off'

contains

    subroutine require(outcome)
        integer(c_int), intent(in) :: outcome

        if (outcome /= SUPCRTNE_OK) error stop 'a call failed'
    end subroutine
end program
