# Times an exact test: Rscript exact.R base|coin|coin-ansari FILE
# Each line of FILE holds x and then an equally long y.
# Prints the mean seconds of a call, and the two-sided p-value of the first line.
arguments <- commandArgs(trailingOnly = TRUE)
pairs <- as.matrix(read.table(arguments[2]))
if (arguments[1] != "base") suppressPackageStartupMessages(library(coin))

p_value <- function(values) {
  group <- gl(2, length(values) / 2)
  switch(arguments[1],
    base = wilcox.test(values[group == 1], values[group == 2], exact = TRUE)$p.value,
    coin = pvalue(wilcox_test(values ~ group, distribution = "exact")),
    `coin-ansari` = pvalue(ansari_test(values ~ group, distribution = "exact"))
  )
}

for (warm_up in 1:20) p_value(c(1:10, 1:10 + 0.5))
calls <- 0
start <- Sys.time()
repeat {
  p <- p_value(pairs[calls %% nrow(pairs) + 1, ])
  if (calls == 0) first <- p
  calls <- calls + 1
  seconds <- as.numeric(Sys.time() - start, units = "secs")
  if (seconds >= 1) break
}
cat(sprintf("%.9g %.15g\n", seconds / calls, as.numeric(first)))
