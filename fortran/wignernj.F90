!> Correctly rounded angular-momentum coupling coefficients.
!>
!> The interfaces are the functions of wignernj.h, and take twice each quantum number. The wrappers take
!> the numbers themselves. A wrapper's `stat` is 0, or -1 with a message from wignernj_last_error(), or
!> the positive status of an allocation that failed.
module wignernj
  use, intrinsic :: iso_c_binding
  implicit none
  private

  public :: wignernj_warmup_to, wignernj_thread_cleanup, wignernj_max_factorial_arg
  public :: wignernj_last_error, wignernj_doubled
  public :: wignernj_wigner_d, wignernj_wigner_d_matrix, wignernj_wigner_big_d_matrix
  public :: wignernj_wd, wignernj_wd_matrix, wignernj_wbig_d_matrix
@public_names@
@constants@

  interface
@interfaces@
    pure function wignernj_wigner_d(tj, tm1, tm2, beta) bind(c)
      import
      integer(c_int), value :: tj, tm1, tm2
      real(c_double), value :: beta
      real(c_double) :: wignernj_wigner_d
    end function

    function wignernj_wigner_d_matrix(tj, beta, values, capacity) bind(c)
      import
      integer(c_int), value :: tj
      real(c_double), value :: beta
      real(c_double), intent(inout), optional :: values(*)
      integer(c_size_t), value :: capacity
      integer(c_ptrdiff_t) :: wignernj_wigner_d_matrix
    end function

    function wignernj_wigner_big_d_matrix(tj, alpha, beta, gamma, values, capacity) bind(c)
      import
      integer(c_int), value :: tj
      real(c_double), value :: alpha, beta, gamma
      complex(c_double_complex), intent(inout), optional :: values(*)
      integer(c_size_t), value :: capacity
      integer(c_ptrdiff_t) :: wignernj_wigner_big_d_matrix
    end function

    subroutine wignernj_warmup_to(max_factorial) bind(c)
      import
      integer(c_int), value :: max_factorial
    end subroutine

    subroutine wignernj_thread_cleanup() bind(c)
    end subroutine

    pure function wignernj_max_factorial_arg() bind(c)
      import
      integer(c_int) :: wignernj_max_factorial_arg
    end function

    pure function wignernj_doubled(value, name) bind(c)
      import
      real(c_double), value :: value
      character(kind=c_char), intent(in) :: name(*)
      integer(c_int) :: wignernj_doubled
    end function

    pure function message_address() bind(c, name='wignernj_last_error')
      import
      type(c_ptr) :: message_address
    end function

    pure function string_length(address) bind(c, name='strlen')
      import
      type(c_ptr), value :: address
      integer(c_size_t) :: string_length
    end function
  end interface

  interface doubled
    module procedure @doubling_procedures@
  end interface

contains

@wrappers@
  !> <j m1| exp(-i beta Jy) |j m2>; NaN for an error.
  elemental function wignernj_wd(j, m1, m2, beta) result(d)
    real(c_double), intent(in) :: j, m1, m2, beta
    real(c_double) :: d
    integer(c_int) :: t(3)

    t = [doubled(j, 'j' // c_null_char), doubled(m1, 'm1' // c_null_char), doubled(m2, 'm2' // c_null_char)]
    d = nan()
    if (all(is_valid(t))) d = wignernj_wigner_d(t(1), t(2), t(3), beta)
  end function

  !> Every wignernj_wd, as values(m1 + j, m2 + j).
  subroutine wignernj_wd_matrix(j, beta, values, stat)
    real(c_double), intent(in) :: j, beta
    real(c_double), allocatable, intent(out) :: values(:, :)
    integer, intent(out) :: stat
    real(c_double), allocatable :: c_order(:, :)
    integer(c_int) :: tj

    tj = doubled(j, 'j' // c_null_char)
    stat = -1
    if (is_valid(tj)) stat = status_of(wignernj_wigner_d_matrix(tj, beta, capacity=0_c_size_t))
    if (stat == 0) allocate (c_order(0:tj, 0:tj), stat=stat)
    if (stat == 0) stat = status_of(wignernj_wigner_d_matrix(tj, beta, c_order, size(c_order, kind=c_size_t)))
    if (stat == 0) allocate (values, mold=c_order, stat=stat)
    if (stat == 0) values(:, :) = transpose(c_order)
  end subroutine

  !> Wigner's D for z-y-z Euler angles, as values(m1 + j, m2 + j).
  subroutine wignernj_wbig_d_matrix(j, alpha, beta, gamma, values, stat)
    real(c_double), intent(in) :: j, alpha, beta, gamma
    complex(c_double_complex), allocatable, intent(out) :: values(:, :)
    integer, intent(out) :: stat
    complex(c_double_complex), allocatable :: c_order(:, :)
    integer(c_int) :: tj

    tj = doubled(j, 'j' // c_null_char)
    stat = -1
    if (is_valid(tj)) stat = status_of(wignernj_wigner_big_d_matrix(tj, alpha, beta, gamma, capacity=0_c_size_t))
    if (stat == 0) allocate (c_order(0:tj, 0:tj), stat=stat)
    if (stat == 0) stat = status_of(wignernj_wigner_big_d_matrix( &
        tj, alpha, beta, gamma, c_order, size(c_order, kind=c_size_t)))
    if (stat == 0) allocate (values, mold=c_order, stat=stat)
    if (stat == 0) values(:, :) = transpose(c_order)
  end subroutine

  !> The message of this thread's latest error.
  function wignernj_last_error() result(message)
    ! Not of deferred length: gfortran keeps such a length in a static variable, which threads would share.
    character(len=string_length(message_address())) :: message
    character(kind=c_char), pointer :: letters(:)
    integer :: i

    call c_f_pointer(message_address(), letters, [len(message)])
    do i = 1, len(message)
      message(i:i) = letters(i)
    end do
  end function

  subroutine reverse_indices(c_order, values, stat)
    real(c_double), intent(in) :: c_order(0:, 0:, 0:)
    real(c_double), allocatable, intent(out) :: values(:, :, :)
    integer, intent(out) :: stat
    integer :: last(3), middle

    last = shape(c_order) - 1
    allocate (values(0:last(3), 0:last(2), 0:last(1)), stat=stat)
    if (stat /= 0) return
    do middle = 0, last(2)
      values(:, middle, :) = transpose(c_order(:, middle, :))
    end do
  end subroutine

  pure function doubled_double(value, name) result(twice)
    real(c_double), intent(in) :: value
    character(kind=c_char, len=*), intent(in) :: name
    integer(c_int) :: twice

    twice = wignernj_doubled(value, name)
  end function

@quad_doubling@
  !> Whether wignernj_doubled accepted the number.
  elemental logical function is_valid(twice)
    integer(c_int), intent(in) :: twice

    is_valid = twice >= -huge(twice)
  end function

  pure integer function status_of(length)
    integer(c_ptrdiff_t), intent(in) :: length

    status_of = merge(-1, 0, length < 0)
  end function

  !> From its bits, since computing one would raise invalid.
  pure real(c_double) function nan()
    nan = transfer(int(z'7FF8000000000000', c_int64_t), nan)
  end function

end module
