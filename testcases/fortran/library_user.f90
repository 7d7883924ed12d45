! Uses each kind of interface in the module. It is linked once with libh2o95 and once with libh2o92.
program library_user
    use, intrinsic :: iso_c_binding, only: c_sizeof
    use h2o95
    implicit none
    type(h2o95_options) :: options
    type(h2o95_model_info) :: info
    type(h2o95_state) :: state, liquid, vapour
    type(h2o95_helmholtz_type) :: phi
    real(c_double) :: T(3), P(3), columns(3, 2)
    integer(c_int) :: ids(2), status(3)
    character(len=12) :: text

    print '(a)', 'name,value'
    call show('options_size', real(c_sizeof(options), c_double))
    call show('info_size', real(c_sizeof(info), c_double))
    call show('state_size', real(c_sizeof(state), c_double))
    call show('helmholtz_size', real(c_sizeof(phi), c_double))

    call expect_ok(h2o95_evai95(838.025d0 / 322, 647.096d0 / 500, phi))
    call show('phi_delta', phi%residual(0, 1) * 322 / 838.025d0)
    call expect_ok(h2o95_caldlt(options, 500d0, 838.025d0, state))
    call show('P', state%value(H2O95_P))
    call expect_ok(h2o95_calsct(options, 450d0, liquid, vapour))
    call show('rho_vapour', vapour%value(H2O95_RHO))

    T = [500d0, -1d0, 900d0]
    P = [10.0003858d0, 1d0, 20.0000690d0]
    ids = [h2o95_property_id('rho' // c_null_char), H2O95_SOUND]
    call show('failures', real(h2o95_batch_tp(options, size(T, kind=c_size_t), T, P, size(ids, kind=c_size_t), &
                                              ids, columns, status), c_double))
    call show('batch_status', real(status(2), c_double))
    call show('batch_sound', columns(3, 2))

    call expect_ok(h2o95_options_set(options, 'water' // c_null_char, 'legacy' // c_null_char))
    call expect_ok(h2o95_model(options, info))
    call show('legacy_Tc', info%T_critical)
    call expect_ok(h2o95_calpre(options, 298.15d0, 0.1d0, state))
    call show('legacy_eps', state%value(H2O95_EPS))
    call h2o95_copy_text(h2o95_option_name('eos' // c_null_char, options%eos), text, len(text))
    print '(3a)', 'eos,[', text, ']'

contains

    subroutine show(name, value)
        character(len=*), intent(in) :: name
        real(c_double), intent(in) :: value
        print '(a, ",", g0)', name, value
    end subroutine

    subroutine expect_ok(returned)
        integer(c_int), intent(in) :: returned
        if (returned /= H2O95_OK) error stop 'a call failed'
    end subroutine

end program
