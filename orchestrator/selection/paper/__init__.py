"""Balkanski, Rubinstein and Singer, "An Exponential Speedup in Parallel Running Time for
Submodular Maximization without Loss in Approximation" (SODA 2019).

1  Iterative-Filtering          filtering.iterative_filtering
2  Filter                       filtering.filter_survivors
3  Amortized-Filtering          filtering.amortized_filtering
4  EstimateSet                  estimators.estimate_set
5  EstimateMarginal             estimators.estimate_marginal
6  Amortized-Filtering-Proxy    full.amortized_filtering_proxy
7  Amortized-Filtering-Full     full.amortized_filtering_full

docs/reference/algorithms.md lists each departure from the printed text.
"""
