# Figure 5 prints (β.R) without its reset. So read, it would leave the reset standing.
certcheck: 1
claims:
  - name: beta.R removes the reset
    kind: trace
    calculus: shift-kernel
    from: (reset hole-k (ret hole-id 1))
    steps: [{rule: beta.R}]
    to: (ret hole-k 1)
  - name: beta.R as printed
    kind: trace
    calculus: shift-kernel
    from: (reset hole-k (ret hole-id 1))
    steps: [{rule: beta.R, at: [1]}]
    to: (reset hole-k (ret hole-id 1))
    expect: no-redex
