! Rotations, a mode-coupling matrix, a general recoupling, and the table of 9j symbols.
program bulk
  use wignernj
  implicit none
  character(*), parameter :: row = '(a, t29, f19.15)'
  double precision, allocatable :: small_d(:, :), turned(:, :, :), plus(:, :)
  double precision :: first
  type(wignernj_recoupling) :: ls_to_jj
  integer :: stat

  ! d(j; 2, -2; beta) for j = 2, 3, ..., 1000, at two angles.
  call wignernj_wd_over_j(1000d0, 2d0, -2d0, [0.01d0, 0.02d0], first, small_d, stat)
  if (stat /= 0) error stop
  print row, 'd(1000; 2, -2; 0.02)', small_d(nint(1000 - first), 2)

  ! The matrices that turn real s, p and d orbitals, from a quaternion (w, x, y, z).
  call wignernj_wbig_d_matrices(2d0, [1d0, 2d0, 3d0, 4d0], turned, stat)
  if (stat /= 0) error stop
  print row, 'from p_x to p_y', turned(0, 2, 1)

  ! The ++ matrix of a mask: both spins are 2, and l + l' + L is even.
  call wignernj_wmode_coupling_matrix([4d0, 2d0, 1d0], 4, plus, stat, spins=[2, 2], parity=WIGNERNJ_EVEN_PARITY)
  if (stat /= 0) error stop
  print row, "++ at l = 2, l' = 3", plus(2, 3)

  ! From LS to jj coupling, for two p electrons. The values are in the order of the text.
  call ls_to_jj%parse('<((l1,l2)L,(s1,s2)S)J|((l1,s1)j1,(l2,s2)j2)J>', stat)
  if (stat /= 0) error stop
  print row, '<1D2 | (1/2, 3/2) 2>', ls_to_jj%value([1d0, 1d0, 2d0, 0.5d0, 0.5d0, 0d0, 2d0, 0.5d0, 1.5d0])
  call ls_to_jj%free()

  ! While the table is there, a 9j symbol with every j up to 2 is looked up.
  if (wignernj_precompute_9j(to_tj(2d0)) < 0) error stop
  print row, '9j, all j = 2', w9j(2d0, 2d0, 2d0, 2d0, 2d0, 2d0, 2d0, 2d0, 2d0)
  call wignernj_release_9j_table()
end program
