! Every coefficient. The wrappers take the quantum numbers themselves.
program coefficients
  use wignernj
  implicit none

  call show('3j', w3j(0.5d0, 0.5d0, 1d0, 0.5d0, -0.5d0, 0d0))
  ! The C functions take twice the quantum numbers.
  call show('6j', wigner6j(2, 2, 4, 2, 2, 4))
  call show('9j', w9j(1.5d0, 1.5d0, 1d0, 2d0, 2d0, 2d0, 0.5d0, 0.5d0, 1d0))
  call show('Clebsch-Gordan', wcg(0.5d0, 0.5d0, 0.5d0, -0.5d0, 1d0, 0d0))
  call show('Racah W', wracahw(0.5d0, 0.5d0, 0.5d0, 0.5d0, 1d0, 1d0))
  call show('Fano X', wfanox(1.5d0, 1.5d0, 1d0, 2d0, 2d0, 2d0, 0.5d0, 0.5d0, 1d0))
  call show('Gaunt', wgaunt(1d0, -1d0, 1d0, -1d0, 2d0, 2d0))
  call show('real Gaunt', wgaunt_real(1d0, -1d0, 1d0, -1d0, 2d0, 2d0))
  call show('12j, first', wignernj_w12j_first(1d0, 1d0, 1d0, 1d0, 0d0, 0d0, 0d0, 0d0, 1d0, 1d0, 1d0, 1d0))
  call show('12j, second', wignernj_w12j_second(1d0, 1d0, 1d0, 1d0, 0d0, 0d0, 0d0, 0d0, 1d0, 1d0, 1d0, 1d0))
  call show('d', wignernj_wd(1d0, 0d0, 0d0, beta=1d0))
  call show('Moshinsky', wignernj_wmoshinsky(0, 1, 0, 0, 0, 1, 0, 0, 1, mass1=1, mass2=4))
  ! A broken selection rule is no error.
  call show('forbidden', w3j(1d0, 1d0, 5d0, 0d0, 0d0, 0d0))

contains

  subroutine show(name, value)
    character(*), intent(in) :: name
    double precision, intent(in) :: value

    print '(a, t17, f19.15)', name, value
  end subroutine

end program
