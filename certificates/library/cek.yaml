# The CEK machine, and its simulation of stlc.
certcheck: 1
claims:
  - name: "each step of the machine is at most one of stlc, source"
    kind: graph
    calculus: cek
    complete: true
    nodes:
      m0: (start (app (app (lam x (lam y x)) 1) 2))
      m1: (eval (app (app (lam x (lam y x)) 1) 2) (env) (stack))
      m2: (eval (app (lam x (lam y x)) 1) (env) (stack (arg 2 (env))))
      m3: (eval (lam x (lam y x)) (env) (stack (arg 1 (env)) (arg 2 (env))))
      m4: (return (closure (lam x (lam y x)) (env)) (stack (arg 1 (env)) (arg 2 (env))))
      m5: (eval 1 (env) (stack (fun (closure (lam x (lam y x)) (env))) (arg 2 (env))))
      m6: (return 1 (stack (fun (closure (lam x (lam y x)) (env))) (arg 2 (env))))
      m7: (eval (lam y y1) (env (bind y1 1)) (stack (arg 2 (env))))
      m8: (return (closure (lam y y1) (env (bind y1 1))) (stack (arg 2 (env))))
      m9: (eval 2 (env) (stack (fun (closure (lam y y1) (env (bind y1 1))))))
      m10: (return 2 (stack (fun (closure (lam y y1) (env (bind y1 1))))))
      m11: (eval y1 (env (bind y2 2) (bind y1 1)) (stack))
      m12: (return 1 (stack))
      m13: (answer 1)
    edges:
      - {from: m0, rule: start, at: [], to: m1}
      - {from: m1, rule: app, at: [], to: m2}
      - {from: m2, rule: app, at: [], to: m3}
      - {from: m3, rule: lam, at: [], to: m4}
      - {from: m4, rule: arg, at: [], to: m5}
      - {from: m5, rule: num, at: [], to: m6}
      - {from: m6, rule: call, at: [], to: m7}
      - {from: m7, rule: lam, at: [], to: m8}
      - {from: m8, rule: arg, at: [], to: m9}
      - {from: m9, rule: num, at: [], to: m10}
      - {from: m10, rule: call, at: [], to: m11}
      - {from: m11, rule: var, at: [], to: m12}
      - {from: m12, rule: answer, at: [], to: m13}
  - name: "each step of the machine is at most one of stlc, target"
    kind: graph
    calculus: stlc
    complete: true
    nodes:
      n0: (app (app (lam x (lam y x)) 1) 2)
      n1: (app (lam y 1) 2)
      n2: "1"
    edges:
      - {from: n0, rule: beta.v, at: [0], to: n1}
      - {from: n1, rule: beta.v, at: [], to: n2}
  - name: each step of the machine is at most one of stlc
    kind: simulation
    source: "each step of the machine is at most one of stlc, source"
    target: "each step of the machine is at most one of stlc, target"
    translation: cek-unload
    table: {m0: n0, m1: n0, m2: n0, m3: n0, m4: n0, m5: n0, m6: n0, m7: n1,
            m8: n1, m9: n1, m10: n1, m11: n2, m12: n2, m13: n2}
  - name: "the machine gives a term and its reduct the same answer, source"
    kind: graph
    calculus: stlc
    complete: true
    nodes:
      m0: (app (lam x x) 1)
      m1: "1"
    edges:
      - {from: m0, rule: beta.v, at: [], to: m1}
  - name: "the machine gives a term and its reduct the same answer, target"
    kind: graph
    calculus: cek
    complete: true
    nodes:
      n0: (start (app (lam x x) 1))
      n1: (start 1)
      n2: (eval (app (lam x x) 1) (env) (stack))
      n3: (eval 1 (env) (stack))
      n4: (eval (lam x x) (env) (stack (arg 1 (env))))
      n5: (return 1 (stack))
      n6: (return (closure (lam x x) (env)) (stack (arg 1 (env))))
      n7: (answer 1)
      n8: (eval 1 (env) (stack (fun (closure (lam x x) (env)))))
      n9: (return 1 (stack (fun (closure (lam x x) (env)))))
      n10: (eval y1 (env (bind y1 1)) (stack))
    edges:
      - {from: n0, rule: start, at: [], to: n2}
      - {from: n1, rule: start, at: [], to: n3}
      - {from: n2, rule: app, at: [], to: n4}
      - {from: n3, rule: num, at: [], to: n5}
      - {from: n4, rule: lam, at: [], to: n6}
      - {from: n5, rule: answer, at: [], to: n7}
      - {from: n6, rule: arg, at: [], to: n8}
      - {from: n8, rule: num, at: [], to: n9}
      - {from: n9, rule: call, at: [], to: n10}
      - {from: n10, rule: var, at: [], to: n5}
  - name: the machine gives a term and its reduct the same answer
    kind: simulation
    source: "the machine gives a term and its reduct the same answer, source"
    target: "the machine gives a term and its reduct the same answer, target"
    translation: cek-load
    table: {m0: n0, m1: n1}
    strength: join
