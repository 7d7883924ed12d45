! A program written for SUPCRT92's water module.
program host
    implicit none
    external :: H2O92
    integer :: specs(10) = [2, 2, 2, 5, 1, 0, 2, 1, 4, 0]   ! C, g/cm3, bar, cal/mol; one phase at T and P
    double precision :: states(4) = [25d0, 1d0, 0d0, 0d0], props(46)
    logical :: error

    call H2O92(specs, states, props, error)
    if (error) error stop 'H2O92 refused the state'
    print '(a, f8.6, a, f6.3)', 'density ', states(3), ' g/cm3, dielectric constant ', props(21)
end program
