! A host in the manner of SUPCRT92. It holds the old water's numbers, and knows nothing of the library but the
! name H2O92. Its first argument, if any, replaces the molar mass, which makes its block that of some other program.
! Further arguments are pairs of degC and bar, which are asked for after its own states.
program host
    implicit none
    double precision :: molar_mass, gas_constant, p_reference, t_reference, z_reference, y_reference
    common /refval/ molar_mass, gas_constant, p_reference, t_reference, z_reference, y_reference
    external :: H2O92

    ! The EQ3/6 grid at the old saturation pressures, then states just above the old curve.
    double precision, parameter :: t(*) = [25d0, 0.01d0, 60d0, 100d0, 150d0, 200d0, 250d0, 300d0, 100d0, 99.63d0]
    double precision, parameter :: p(*) = [1d0, 1.01322d0, 1.01322d0, 1.01322d0, 4.75717d0, 15.53650d0, &
                                           39.73649d0, 85.83784d0, 1.01325d0, 1d0]
    character(len=32) :: argument
    double precision :: given(2)
    integer :: i, k

    molar_mass = 18.0152d0
    call get_command_argument(1, argument)
    if (argument /= '') read (argument, *) molar_mass
    gas_constant = 1.9872d0
    p_reference = 1
    t_reference = 298.15d0
    z_reference = -0.01278034682d0
    y_reference = -5.798650444d-5

    print '(a)', 'error,isat,t,p,rho,Z,Y,Z_reference,Y_reference'
    do i = 1, size(t)
        call print_row(t(i), p(i))
    end do
    do i = 2, command_argument_count() - 1, 2
        do k = 1, 2
            call get_command_argument(i + k - 1, argument)
            read (argument, *) given(k)
        end do
        call print_row(given(1), given(2))
    end do

contains

    subroutine print_row(celsius, bar)
        double precision, intent(in) :: celsius, bar
        integer, parameter :: z_slot = 37, y_slot = 39
        integer :: specs(10), liquid
        double precision :: states(4), props(46)
        logical :: error

        specs = [2, 2, 2, 5, 1, 0, 2, 1, 4, 0]
        states = [celsius, bar, 0d0, 0d0]
        props = 0
        call H2O92(specs, states, props, error)
        liquid = specs(6)
        print '(i0, ",", i0, 7(",", g0))', merge(1, 0, error), specs(6), states(1:2), states(3 + liquid), &
            props(z_slot + liquid), props(y_slot + liquid), z_reference, y_reference
    end subroutine

end program
