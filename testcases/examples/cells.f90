! log K in each cell of a transport model, with the cells shared among threads:
!     gfortran -fopenmp cells.f90 $(pkg-config --cflags --libs supcrtne)
program cells
    use supcrtne
    implicit none
    integer, parameter :: n_cells = 1101, block_size = 256
    type(c_ptr) :: db, calcite
    type(supcrtne_error) :: error
    real(c_double) :: T_C(n_cells), P_bar(n_cells), log_K(n_cells)
    integer(c_int) :: flags(n_cells)
    integer :: i, n

    ! With no path, the starter table.
    call check(supcrtne_db_open(c_null_ptr, flags=0, db=db, error=error), error)
    call check(supcrtne_reaction_parse(db, 'CALCITE = Ca+2 + CO3-2' // c_null_char, calcite, error), error)
    T_C = [(5 + 0.05d0 * (i - 1), i = 1, n_cells)]
    P_bar = 1

    ! The threads share the reaction. A block of cells in one call is much faster than a call for each cell.
    !$omp parallel do private(n, error)
    do i = 1, n_cells, block_size
        n = min(block_size, n_cells - i + 1)
        call check(supcrtne_compute(c_null_ptr, 1_c_size_t, [calcite], SUPCRTNE_T_P + SUPCRTNE_C_BAR, &
                                    int(n, c_size_t), T_C(i:), P_bar(i:), 1_c_size_t, [SUPCRTNE_LOG_K], &
                                    log_K(i:), flags(i:), error), error)
    end do

    print '(i0, " cells need a note")', count(flags /= 0)
    print '(f4.1, " C: log K ", f4.1)', T_C(1), log_K(1), T_C(401), log_K(401), T_C(n_cells), log_K(n_cells)
    call supcrtne_reaction_free(calcite)
    call supcrtne_db_free(db)

contains

    subroutine check(status, cause)
        integer(c_int), intent(in) :: status
        type(supcrtne_error), intent(in) :: cause
        character(len=400) :: message

        if (status == SUPCRTNE_OK) return
        call supcrtne_error_copy(cause, message, len(message))
        print '(a)', trim(message)
        error stop
    end subroutine
end program
