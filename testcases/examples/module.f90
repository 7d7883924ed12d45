! One state, then an array of states, through the module:
!     gfortran module.f90 $(pkg-config --cflags --libs h2o95)
program with_module
    use, intrinsic :: iso_c_binding, only: c_double, c_int, c_null_char, c_size_t
    use h2o95
    implicit none

    integer(c_size_t), parameter :: n = 3
    integer(c_int), parameter :: wanted(2) = [H2O95_RHO, H2O95_SOUND]
    real(c_double), parameter :: T_K(n) = [300.0_c_double, 500.0_c_double, 900.0_c_double]
    real(c_double), parameter :: P_MPa(n) = [20.0022515_c_double, 10.0003858_c_double, 700.000006_c_double]
    type(h2o95_options) :: options
    type(h2o95_state) :: water
    real(c_double) :: columns(n, size(wanted))
    integer(c_int) :: statuses(n)
    integer :: i

    if (h2o95_options_set(options, 'scale'//c_null_char, 'codata'//c_null_char) /= H2O95_OK) error stop 'no such scale'
    if (h2o95_calpre(options, 298.15_c_double, 0.1_c_double, water) /= H2O95_OK) error stop 'no such state'
    print '(a, f0.2, a)', '25 C, 1 bar: enthalpy of formation ', water%value(H2O95_H_APP), ' kJ/mol'

    if (h2o95_batch_tp(options, n, T_K, P_MPa, size(wanted, kind=c_size_t), wanted, columns, statuses) /= 0) &
        error stop 'a state failed'
    do i = 1, size(T_K)
        print '(i0, a, f0.3, a, f0.2, a)', nint(T_K(i)), ' K: ', columns(i, 1), ' kg/m3, sound ', columns(i, 2), ' m/s'
    end do
end program
