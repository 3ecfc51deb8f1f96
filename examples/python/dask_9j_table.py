"""Fills a table of 9j symbols on a Dask cluster. For many machines, give Client your scheduler's address."""

import dask.array as da
import numpy as np
from distributed import Client, LocalCluster

import wignernj


def recoupling_table(j: int) -> da.Array:
    """The lazy table of {j j j12; j j j34; j13 j24 j}, indexed [j12, j34, j13, j24]."""
    coupled = da.arange(2 * j + 1, chunks=j + 1)
    j12, j34, j13, j24 = (coupled[(..., *[None] * trailing)] for trailing in (3, 2, 1, 0))
    # Dask has one worker per core, so each block stays on one thread.
    table: da.Array = da.map_blocks(
        wignernj.wigner9j, j, j, j12, j, j, j34, j13, j24, j, threads=1, dtype=float, chunks=coupled.chunks * 4
    )
    return table


def main() -> None:
    j = 8
    cluster = LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None)
    with cluster, Client(cluster):
        table = recoupling_table(j).compute()
    j12, j34, j13, j24 = np.ix_(*[np.arange(2 * j + 1)] * 4)
    local = wignernj.wigner9j(j, j, j12, j, j, j34, j13, j24, j)
    print(f"{table.shape} table, {np.count_nonzero(table)} not zero, same bits: {table.tobytes() == local.tobytes()}")


if __name__ == "__main__":
    main()
