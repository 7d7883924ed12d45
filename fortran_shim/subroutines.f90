! The external subroutines that a host of the old water module calls. docs/drop-in.md has the contract.
!
! They use nothing of the Fortran run-time library, so that a C program can link them too.

subroutine H2O92(specs, states, props, error)
    use, intrinsic :: iso_c_binding, only: c_bool, c_double, c_int
    implicit none
    integer, intent(inout) :: specs(10)
    double precision, intent(inout) :: states(4)
    double precision, intent(inout) :: props(46) ! a slot that a call does not fill keeps its value
    logical, intent(out) :: error

    interface
        logical(c_bool) function compute(specs, states, props) bind(C, name='h2o92_compute')
            import :: c_bool, c_double, c_int
            implicit none
            integer(c_int), intent(inout) :: specs(10)
            real(c_double), intent(inout) :: states(4), props(46)
        end function
    end interface

    error = .not. compute(specs, states, props)
end subroutine

! Woolley's ideal gas at t in K and 1 atm: the energies over RT, the rest over R.
subroutine ideal2(t, a, g, s, u, h, cv, cp)
    use, intrinsic :: iso_c_binding, only: c_double
    implicit none
    double precision, intent(in) :: t
    double precision, intent(out) :: a, g, s, u, h, cv, cp

    interface
        subroutine ideal_gas(t, phi) bind(C, name='h2o92_ideal_gas')
            import :: c_double
            implicit none
            real(c_double), value, intent(in) :: t
            real(c_double), intent(out) :: phi(0:3)
        end subroutine
    end interface

    real(c_double) :: phi(0:3)

    call ideal_gas(t, phi)
    a = phi(0)
    g = a + 1
    h = phi(1)
    u = h - 1
    s = u - a
    cp = -phi(2)
    cv = cp - 1
end subroutine
