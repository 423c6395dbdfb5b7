certcheck-project: 2
roots: [Machine]
generate: {terms: 2000, seed: 1}

calculi:
  cek:
    terms:
      bvar i: (index i)
      fvar x: x
      Term.num n: n
      lam M: (lam x M)
      app M N: (app M N)
      Value.num n: n
      closure M R: (closure (lam x M) R)
      _↦_ x W: (bind x W)
      env Bs: (env Bs ...)
      arg M R: (arg M R)
      fun W: (fun W)
      stack Fs: (stack Fs ...)
      start M: (start M)
      eval M R K: (eval M R K)
      return W K: (return W K)
      answer M: (answer M)
    rules:
      load: start
      look-up: var
      number: num
      close-over: lam
      push: app
      swap: arg
      call: call
      unload: answer
    judgments:
      Final: final
