! The Fortran forms of the bulk functions give the bits of the C functions, in Fortran's order.
program bulk
  use, intrinsic :: ieee_arithmetic, only: ieee_is_nan
  use wignernj
  use checks
  implicit none

  call mode_coupling()
  call recoupling()
  call check(wignernj_precompute_9j(to_tj(1.5d0)) > 0, 'a table of 9j symbols')
  call wignernj_release_9j_table()

contains

  subroutine mode_coupling()
    real(c_double), parameter :: spectrum(8) = [1d0, 7d0, 0.5d0, 7d0, -0.25d0, 7d0, 3d0, 7d0]
    real(c_double), allocatable :: values(:, :)
    real(c_float), allocatable :: singles(:, :)
    real(c_double) :: from_c(0:5, 0:3)
    real(c_float) :: singles_from_c(0:3, 0:3)
    integer :: stat

    call check(wignernj_mode_coupling_matrix(spectrum(::2), 4_c_size_t, 3, 5, 2, 1, WIGNERNJ_ODD_PARITY, 1, &
                                             from_c, 24_c_size_t) == 24, 'the C function')
    call wignernj_wmode_coupling_matrix(spectrum(::2), 3, values, stat, [2, 1], WIGNERNJ_ODD_PARITY, &
                                        l_max2=5, threads=2)
    call check(stat == 0 .and. all(lbound(values) == 0) .and. all(ubound(values) == [3, 5]), 'the shape of a matrix')
    call check(all(same(values, transpose(from_c))) .and. abs(values(3, 4)) > 0, 'a rectangular matrix')

    call check(wignernj_mode_coupling_matrix_f(spectrum, 8_c_size_t, 3, 3, 0, 0, WIGNERNJ_ANY_PARITY, 1, &
                                               singles_from_c, 16_c_size_t) == 16, 'the C function in floats')
    call wignernj_wmode_coupling_matrix(spectrum, 3, singles, stat)
    call check(stat == 0 .and. all(abs(singles - singles_from_c) <= 0), 'the defaults, in floats')

    call wignernj_wmode_coupling_matrix(spectrum(:0), 1, values, stat)
    call check(stat == 0 .and. all(same(values, 0d0)), 'an empty spectrum')
    call wignernj_wmode_coupling_matrix(spectrum, -1, values, stat)
    call check_error(stat == -1 .and. .not. allocated(values), 'negative')
  end subroutine

  subroutine recoupling()
    real(c_double), parameter :: j(9) = [1.5d0, 1.5d0, 1d0, 2d0, 1d0, 2d0, 3d0, 0.5d0, 2.5d0]
    type(wignernj_recoupling) :: r
    character(80) :: padded
    real(c_double) :: in_threads(8)
    integer :: stat, i

    call check_error(ieee_is_nan(r%value(j)) .and. r%count() == -1 .and. len(r%formula()) == 0, 'null pointer')
    padded = '<((a,b)e,(c,d)f)Total|((a,c)g,(b,d)h)Total>'
    call r%parse(padded, stat)
    call check(stat == 0 .and. r%count() == 9 .and. r%name(1) // r%name(7) == 'aTotal', 'the names')
    !$omp parallel do num_threads(4)
    do i = 1, size(in_threads)
      in_threads(i) = r%value(j)
    end do
    call check(all(same(in_threads, fano_x(3, 3, 2, 4, 2, 4, 1, 5, 6))), 'Fano X')
#ifdef WIGNERNJ_HAVE_QUADMATH
    call check(abs(r%value(real(j, c_float128)) - fano_x_q(3, 3, 2, 4, 2, 4, 1, 5, 6)) <= 0, 'Fano X in binary128')
#endif
    call check_error(ieee_is_nan(r%value(j(:8))), '9 names, but got 8')
    call check_error(ieee_is_nan(r%value([j(:8), 0.3d0])), '0.3 is not')
    call check_error(len(r%name(0)) + len(r%name(10)) == 0, 'there are 9')

    call r%parse('<((a,b)e,c)J|(a,(b,c)f)J>', stat)
    call check(index(r%formula(), '{a b e; c J f}') > 0, 'the formula')
    call r%parse('<(a,b)J|(b,a', stat)
    call check_error(stat == -1, 'at character')
    call r%free()
    call r%free()
  end subroutine

end program
