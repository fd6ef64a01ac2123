"""Writes one small table in each format, for ColumnarFilesTest. Run it in this folder."""

import decimal
import gzip
import os

import anndata
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.parquet as pq
import scipy.io
import scipy.sparse as sp
import scipy.stats

random = np.random.default_rng(1)
tenths = random.integers(-5, 30, (24, 4)) * (random.random((24, 4)) < 0.5)
tenths[:, 3] = 0
values = tenths / 10
values[5, 2] = np.nan
genes = ["g1", "g2", "gé3", "g4"]
obs = pd.DataFrame(
    {
        "type": pd.Categorical(["T", "B", "NK"] * 7 + ["T", None, "B"], ["T", "unused", "NK", "B"]),
        "batch": pd.array([1, 2] * 11 + [None, 2], "Int64"),
        "treated": [True] * 12 + [False] * 12,
        "n": random.integers(0, 4, 24),
    },
    [f"c{i}" for i in range(24)],
)
table = pd.concat([obs, pd.DataFrame(values, obs.index, genes)], axis=1)
table.to_csv("table.csv", na_rep="NA")
obs.iloc[::-1].to_csv("labels.csv", index_label="barcode", na_rep="NA")

single = values.astype("float32")
var = pd.DataFrame(index=genes)
anndata.AnnData(single, obs, var).write_h5ad("dense.h5ad", compression="gzip")
anndata.AnnData(sp.csc_matrix(values), obs, var).write_h5ad("csc.h5ad", compression="lzf")
layered = anndata.AnnData(sp.csr_matrix(single), obs, var)
layered.raw = layered.copy()
layered = layered[:, ["g2", "g1"]].copy()
layered.layers["negated"] = -tenths[:, [1, 0]].astype("int16")
layered.write_h5ad("csr.h5ad")

table.astype({gene: "float32" for gene in genes}).to_parquet("pandas.parquet", row_group_size=10)
frame = pl.from_pandas(table)
for codec in "zstd", "gzip", "lz4", "brotli":
    frame.write_parquet(f"polars-{codec}.parquet", compression=codec)
types = {
    "g": ["a", "a", "b", "b"],
    "day": pa.array([0, 0, 1, 1], pa.date32()),
    "u32": pa.array([1, 2, 2**31, 2**31 + 2], pa.uint32()),
    "u64": pa.array([0, 2, 2**63, 2**63], pa.uint64()),
    "cents": pa.array([decimal.Decimal(x) for x in "-1.25 0 2.5 3".split()], pa.decimal128(9, 2)),
    "half": np.array([-1.5, 0, 2, 3], "float16"),
    "close": [2**60, 2**60 + 1, 2**60 + 2, 2**60 + 3],
    "list": [[1], [2], [3], [4]],
}
pq.write_table(pa.table(types), "types.parquet", data_page_version="2.0", write_page_checksum=True)

os.makedirs("mtx", exist_ok=True)
scipy.io.mmwrite("mtx/matrix.mtx", sp.coo_matrix(values.T))
with gzip.GzipFile("mtx/features.tsv.gz", "wb", mtime=0) as out:
    out.write("".join(f"E{i}\t{gene}\tGene Expression\n" for i, gene in enumerate(genes)).encode())
obs.index.to_series().to_csv("mtx/barcodes.tsv", index=False, header=False)

labelled = table[table.type.notna()]
b = labelled.type == "B"
print(scipy.stats.mannwhitneyu(labelled.g1[b], labelled.g1[~b], method="asymptotic"), labelled.g1[b].mean())
