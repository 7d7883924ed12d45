! A host that chooses its water and its ranges by a call, then goes back to the variables. It has no COMMON /refval/.
program choosing_host
    use h2o95
    implicit none
    external :: H2O92, ideal2
    double precision :: a, g, s, u, h, cv, cp
    integer :: host = H2O95_HOST_SUPCRT

    if (h2o92_set_options(h2o95_options(eos=H2O95_EOS_IAPS84, dielectric=H2O95_DIELECTRIC_JN91)) /= H2O95_OK) &
        error stop 'the choice was refused'
    call print_dielectric_constant()
    if (h2o92_set_host(H2O95_HOST_CHNOSZ) /= H2O95_OK) error stop 'the host was refused'
    if (h2o92_get_host(host) /= H2O95_OK) error stop 'the host is unknown'
    if (host /= H2O95_HOST_CHNOSZ) error stop 'the host was not kept'
    call h2o92_reset_options()
    call print_dielectric_constant()
    call ideal2(298.15d0, a, g, s, u, h, cv, cp)
    print '(f0.2)', cp

contains

    subroutine print_dielectric_constant()
        integer, parameter :: eps_slot = 21
        integer :: specs(10)
        double precision :: states(4), props(46)
        logical :: error

        specs = [2, 2, 2, 5, 1, 0, 2, 1, 4, 0]
        states = [25d0, 1d0, 0d0, 0d0]
        call H2O92(specs, states, props, error)
        if (error) error stop 'H2O92 failed'
        print '(f0.2)', props(eps_slot)
    end subroutine

end program
