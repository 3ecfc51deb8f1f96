! Families, blocks and matrices. The wrappers allocate their results, with indices that start at 0.
program arrays
  use wignernj
  implicit none
  double precision :: first, j(2), values(2)
  double precision, allocatable :: family(:), small_d(:, :), coupling(:, :, :)
  complex(kind(1d0)), allocatable :: big_d(:, :)
  complex(kind(1d0)) :: harmonics(-1:1, -1:1)
  integer :: stat

  call wignernj_w3j_over_j(1d0, 1d0, 1d0, 0d0, first, family, stat)
  call require_success()
  call show('3j over j1, first j1', first)
  call show('3j over j1', family(0))
  call show('3j over j1', family(1))

  call wignernj_w3j_over_m(1d0, 1d0, 2d0, 0d0, first, family, stat)
  call require_success()
  call show('3j over m2, at m2 = 0', family(1))

  call wignernj_w6j_over_j(1d0, 1d0, 1d0, 1d0, 1d0, first, family, stat)
  call require_success()
  call show('6j over j1, at j1 = 2', family(2))

  call wignernj_wcg_block(0.5d0, 0.5d0, 0d0, WIGNERNJ_COMPLEX, coupling, stat)
  call require_success()
  call show('<1/2 1/2 1/2 -1/2 | 0 0>', coupling(1, 0, 0))

  call wignernj_wgaunt_block(1d0, 1d0, 2d0, WIGNERNJ_REAL, coupling, stat)
  call require_success()
  call show('real Gaunt at (-1, -1, 2)', coupling(0, 0, 4))

  call wignernj_wd_matrix(0.5d0, 1d0, small_d, stat)
  call require_success()
  call show('d(1/2; -1/2, 1/2)', small_d(0, 1))

  call wignernj_wbig_d_matrix(1d0, 1d0, 0d0, 0d0, big_d, stat)
  call require_success()
  call show('Im D(1; -1, -1)', aimag(big_d(0, 0)))

  call wreal_ylm_in_complex_ylm(1, harmonics)
  call show('Im C(mr = -1, mc = 1)', aimag(harmonics(-1, 1)))

  ! The wrappers of single coefficients are elemental.
  j = [1d0, 5d0]
  values = w6j(j, j, j, j, j, j)
  call show('6j, all j = 1', values(1))
  call show('6j, all j = 5', values(2))

contains

  subroutine require_success()
    if (stat == 0) return
    print '(a)', wignernj_last_error()
    error stop
  end subroutine

  subroutine show(name, value)
    character(*), intent(in) :: name
    double precision, intent(in) :: value

    print '(a, t29, f19.15)', name, value
  end subroutine

end program
