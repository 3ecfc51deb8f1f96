! The Fortran module, against the reference cases. It runs with traps for invalid, zero and overflow.
program module_test
  use, intrinsic :: iso_c_binding
  use, intrinsic :: ieee_arithmetic, only: ieee_is_nan
  use wignernj
  use checks
  implicit none

  call reference_cases()
  call other_formats()
  call elemental_calls()
  call errors()
  call arrays()

contains

  !> The value of a text such as -0x1bp-7, which not every strtod reads.
  real(c_double) function hexadecimal(text)
    character(*), intent(in) :: text
    integer(c_int64_t) :: significand
    integer :: power

    read (text(index(text, 'x') + 1:index(text, 'p') - 1), '(z16)') significand
    read (text(index(text, 'p') + 1:), *) power
    hexadecimal = scale(real(significand, c_double), power)
    if (text(1:1) == '-') hexadecimal = -hexadecimal
  end function

  !> The n-th of the fields that tabs separate.
  function field(line, n) result(text)
    character(*), intent(in) :: line
    integer, intent(in) :: n
    character(len(line)) :: text
    integer :: i

    text = line
    do i = 2, n
      text = text(index(text, achar(9)) + 1:)
    end do
    text = text(:index(text, achar(9)) - 1)
  end function

  !> The value from the wrapper, and from the C function.
  pure function both_ways(name, t) result(values)
    character(*), intent(in) :: name
    integer, intent(in) :: t(9)
    real(c_double) :: values(2), j(9)

#define SIX(x) x(1), x(2), x(3), x(4), x(5), x(6)
#define NINE(x) SIX(x), x(7), x(8), x(9)
    j = t/2d0
    values = 7
    if (name == 'wigner3j') values = [w3j(SIX(j)), wigner3j(SIX(t))]
    if (name == 'wigner6j') values = [w6j(SIX(j)), wigner6j(SIX(t))]
    if (name == 'wigner9j') values = [w9j(NINE(j)), &
                                        wigner9j(NINE(t))]
    if (name == 'clebsch_gordan') values = [wcg(SIX(j)), clebsch_gordan(SIX(t))]
    if (name == 'racah_w') values = [wracahw(SIX(j)), racah_w(SIX(t))]
    if (name == 'fano_x') values = [wfanox(NINE(j)), &
                                      fano_x(NINE(t))]
    if (name == 'gaunt') values = [wgaunt(SIX(j)), gaunt(SIX(t))]
    if (name == 'gaunt_real') values = [wgaunt_real(SIX(j)), gaunt_real(SIX(t))]
  end function

  subroutine reference_cases()
    character(400) :: path, line
    integer :: unit, status, cases, t(9)

    call get_command_argument(1, path)
    open (newunit=unit, file=path, action='read')
    read (unit, *)
    do cases = 0, huge(0) - 1
      read (unit, '(a)', iostat=status) line
      if (status /= 0) exit
      path = trim(field(line, 3)) // ' 0 0 0'
      read (path, *) t
      call check(all(same(both_ways(field(line, 2), t), hexadecimal(field(line, 7)))), line)
    end do
    close (unit)
    call check(cases > 1000, 'the number of cases')
  end subroutine

  subroutine other_formats()
    complex(c_float_complex) :: singles(3, 3)
#ifdef WIGNERNJ_HAVE_QUADMATH
    real(c_float128), parameter :: one = 1, zero = 0
    complex(c_float128_complex) :: quads(3, 3)

    call check(abs(wigner6j_q(2, 2, 2, 2, 2, 2) - one/6) <= 0, 'wigner6j_q')
    call check(abs(wcgq(one/2, one/2, one/2, -one/2, one, zero) - sqrt(one/2)) <= 0, 'wcgq')
    call check(abs(wignernj_wmoshinskyq(0, 1, 0, 0, 0, 1, 0, 0, 1, 9, 16) - 3*one/5) <= 0, 'wignernj_wmoshinskyq')
    call wreal_ylm_in_complex_ylmq(1, quads)
    call check(abs(aimag(quads(1, 3)) - sqrt(one/2)) <= 0, 'wreal_ylm_in_complex_ylmq')
    call check_error(ieee_is_nan(w3jq(one, one/4, one, zero, zero, zero)), 'j2: 0.25')
    call check_error(ieee_is_nan(w3jq(one, one, -huge(one), zero, zero, zero)), 'j3: -')
    call check_error(ieee_is_nan(w3jq(w3jq(one/4, one, one, zero, zero, zero), one, one, zero, zero, zero)), 'j1: NaN')
#endif
    call check(abs(wigner6j_f(2, 2, 2, 2, 2, 2) - 1/6.0_c_float) <= 0, 'wigner6j_f')
    call check(abs(wigner6j_l(2, 2, 2, 2, 2, 2) - 1/6.0_c_long_double) <= 0, 'wigner6j_l')
    call wignernj_real_ylm_in_complex_ylm_f(1, singles)
    call check(abs(real(singles(3, 1)) - sqrt(0.5)) <= 0, 'wignernj_real_ylm_in_complex_ylm_f')

    call check(wigner6j_max_factorial(40, 40, 40, 40, 40, 40) == 81, 'wigner6j_max_factorial')
    call check(wignernj_max_factorial_arg() == 400001, 'wignernj_max_factorial_arg')
    call wignernj_warmup_to(81)
    call wignernj_thread_cleanup()
  end subroutine

  subroutine elemental_calls()
    integer, parameter :: n = 400
    real(c_double) :: j(n), at_once(n), in_loop(n), in_threads(n), in_batch(n)
    integer :: i

    j = [(i, i=1, n)]
    at_once = w6j(j, j, j, j, j, j)
    do concurrent(i=1:n)
      in_loop(i) = w6j(j(i), j(i), j(i), j(i), j(i), j(i))
    end do
    !$omp parallel do num_threads(4) schedule(static, 1)
    do i = 1, n
      in_threads(i) = w6j(j(i), j(i), j(i), j(i), j(i), j(i))
    end do
    call check(wignernj_batch(WIGNERNJ_BATCH_WIGNER6J, spread(nint(2*j), 1, 6), in_batch, int(n, c_size_t)) == 0, &
               'batch')
    call check(same(at_once(5), 1/52d0), 'an array of arguments')
    call check(all(same(at_once, in_loop) .and. same(at_once, in_threads) .and. same(at_once, in_batch)), 'same bits')
  end subroutine

  subroutine errors()
    real(c_double) :: nan, first
    real(c_double), allocatable :: family(:), matrix(:, :), coupling(:, :, :)
    integer :: stat

    nan = wcg(1d0, 0d0, 1d0, 0d0, 0.3d0, 0d0)
    call check_error(ieee_is_nan(nan), 'J: 0.3 is not')
    call check_error(ieee_is_nan(w3j(1d0, 1d0, 1d0, nan, 0d0, 0d0)), 'm1: NaN')
    call check_error(ieee_is_nan(w3j(1d0, huge(1d0), 1d0, 0d0, 0d0, 0d0)), 'too big')
    call check_error(ieee_is_nan(w3j(100001d0, 100001d0, 0d0, 0d0, 0d0, 0d0)), '100001')
    call check_error(ieee_is_nan(wignernj_wd(1d0, 0d0, 0d0, nan)), 'beta')
    call wignernj_w3j_over_m(1d0, 1d0, 1d0, 0.1d0, first, family, stat)
    call check_error(stat == -1 .and. .not. allocated(family), 'm1: 0.1')
    call wignernj_wcg_block(0.5d0, 0.5d0, 0d0, WIGNERNJ_REAL, coupling, stat)
    call check_error(stat == -1 .and. .not. allocated(coupling), 'integer j')
    call wignernj_wd_matrix(10001d0, 1d0, matrix, stat)
    call check_error(stat == -1 .and. .not. allocated(matrix), '10001')
    call wignernj_wgaunt_block(1d5, 1d5, 1d5, WIGNERNJ_REAL, coupling, stat)
    call check(stat > 0 .and. .not. allocated(coupling), 'a block too big to allocate')
  end subroutine

  subroutine arrays()
    real(c_double) :: first
    real(c_double), allocatable :: family(:), d(:, :), coupling(:, :, :)
    complex(c_double_complex), allocatable :: big_d(:, :)
    integer :: stat, a, b, c

    call wignernj_w3j_over_j(2.5d0, 4d0, 0.5d0, -2d0, first, family, stat)
    call check(stat == 0 .and. same(first, 1.5d0) .and. lbound(family, 1) == 0, 'the start of a family')
    call check(all(same(family, w3j([(first + a, a=0, 5)], 2.5d0, 4d0, 1.5d0, 0.5d0, -2d0))), '3j over j')
    call wignernj_w3j_over_m(3d0, 3.5d0, 2.5d0, 1d0, first, family, stat)
    call check(all(same(family, [(w3j(3d0, 3.5d0, 2.5d0, 1d0, first + a, -1 - first - a), a=0, 5)])), '3j over m')
    call wignernj_w6j_over_j(2.5d0, 4d0, 3.5d0, 4.5d0, 3d0, first, family, stat)
    call check(all(same(family, w6j([(first + a, a=0, 5)], 2.5d0, 4d0, 3.5d0, 4.5d0, 3d0))), '6j over j')
    call wignernj_w3j_over_j(1d0, 1d0, 2d0, 0d0, first, family, stat)
    call check(stat == 0 .and. size(family) == 0, 'an empty family')

    call wignernj_wcg_block(1.5d0, 2d0, 2.5d0, WIGNERNJ_COMPLEX, coupling, stat)
    call check(stat == 0 .and. all(ubound(coupling) == [3, 4, 5]), 'the shape of a block')
    call check(all([(((same(coupling(a, b, c), clebsch_gordan(3, 2*a - 3, 4, 2*b - 4, 5, 2*c - 5)), &
                       a=0, 3), b=0, 4), c=0, 5)]), 'a block')
    call wignernj_wgaunt_block(1d0, -2d0, 1d0, WIGNERNJ_REAL, coupling, stat)
    call check(stat == 0 .and. size(coupling) == 0, 'an empty block')

    call wignernj_wd_matrix(1.5d0, 0.7d0, d, stat)
    call check(all([((same(d(a, b), wignernj_wd(1.5d0, a - 1.5d0, b - 1.5d0, 0.7d0)), a=0, 3), b=0, 3)]), 'd')
    call wignernj_wbig_d_matrix(1.5d0, 0.25d0, 0.7d0, 1.5d0, big_d, stat)
    call check(abs(big_d(0, 2) - exp((0d0, -1d0)*(-1.5d0*0.25d0 + 0.5d0*1.5d0))*d(0, 2)) < 1d-15, 'D')
  end subroutine

end program
