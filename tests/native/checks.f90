! What the Fortran tests share.
module checks
  use, intrinsic :: iso_c_binding, only: c_double, c_int64_t
  use wignernj, only: wignernj_last_error
  implicit none
  private
  public :: check, check_error, same

contains

  subroutine check(holds, what)
    logical, intent(in) :: holds
    character(*), intent(in) :: what

    if (holds) return
    print '(4a)', 'failed: ', what, '; last error: ', wignernj_last_error()
    error stop
  end subroutine

  subroutine check_error(failed, words)
    logical, intent(in) :: failed
    character(*), intent(in) :: words

    call check(failed, 'no error for ' // words)
    call check(index(wignernj_last_error(), words) > 0, words)
  end subroutine

  elemental logical function same(a, b)
    real(c_double), intent(in) :: a, b

    same = transfer(a, 0_c_int64_t) == transfer(b, 0_c_int64_t)
  end function

end module
