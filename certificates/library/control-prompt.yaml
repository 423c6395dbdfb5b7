# control and prompt, and their CPS translation with trails.
certcheck: 1
claims:
  - name: a later control takes the context of the continuation too (shift would give 11)
    kind: trace
    calculus: control-prompt
    from: (prompt (add (control k (add 10 (app k 100))) (control j 1)))
    steps:
      - {rule: control, at: [], to: (prompt (add 10 (app (lam y (add y (control j 1))) 100)))}
      - {rule: beta.v, at: [0, 1], to: (prompt (add 10 (add 100 (control j 1))))}
      - {rule: control, at: [], to: (prompt 1)}
      - {rule: prompt, at: [], to: "1"}
    to: "1"
    normal: true
  - name: a continuation used twice
    kind: trace
    calculus: control-prompt
    from: (add 1 (prompt (add 2 (control k (app k (app k 3))))))
    steps:
      - {rule: control, at: [1], to: (add 1 (prompt (app (lam y (add 2 y)) (app (lam y (add 2 y)) 3))))}
      - {rule: beta.v, at: [1, 0, 1], to: (add 1 (prompt (app (lam y (add 2 y)) (add 2 3))))}
      - {rule: add, at: [1, 0, 1], to: (add 1 (prompt (app (lam y (add 2 y)) 5)))}
      - {rule: beta.v, at: [1, 0], to: (add 1 (prompt (add 2 5)))}
      - {rule: add, at: [1, 0], to: (add 1 (prompt 7))}
      - {rule: prompt, at: [1], to: (add 1 7)}
      - {rule: add, at: [], to: "8"}
    to: "8"
    normal: true
  - name: "the translation has the same answer, source"
    kind: graph
    calculus: control-prompt
    complete: true
    nodes:
      m0: (prompt (add 1 (control k (app k 2))))
      m1: (prompt (app (lam y (add 1 y)) 2))
      m2: (prompt (add 1 2))
      m3: (prompt 3)
      m4: "3"
    edges:
      - {from: m0, rule: control, at: [], to: m1}
      - {from: m1, rule: beta.v, at: [0], to: m2}
      - {from: m2, rule: add, at: [0], to: m3}
      - {from: m3, rule: prompt, at: [], to: m4}
  - name: "the translation has the same answer, target"
    kind: graph
    calculus: lambda-trails
    complete: true
    nodes:
      n0: (observe (app (app (lam k (app k (app (app (lam k (app (lam k (app k 1)) (lam v1 (app (lam k (lam t (app (app (lam k1 (app (lam k2 (app k2 (lam v (lam k1 (lam t1 (app (app k v) (extend t k1 t1))))))) (lam v1 (app (lam k (app k 2)) (lam v2 (app (app v1 v2) k1)))))) (lam v (lam t1 (resume v t1)))) (trail)))) (lam v2 (app k (add v1 v2))))))) (lam v (lam t (resume v t)))) (trail)))) (lam v (lam t (resume v t)))) (trail)))
      n1: (observe (app (app (lam k (app k (app (app (lam k (app (lam k (app k (lam y (lam k (app (lam k (app k 1)) (lam v1 (app (lam k (app k y)) (lam v2 (app k (add v1 v2)))))))))) (lam v1 (app (lam k (app k 2)) (lam v2 (app (app v1 v2) k)))))) (lam v (lam t (resume v t)))) (trail)))) (lam v (lam t (resume v t)))) (trail)))
      n2: (observe (app (app (lam k (app k (app (app (lam k (app (lam k (app k 1)) (lam v1 (app (lam k (app k 2)) (lam v2 (app k (add v1 v2))))))) (lam v (lam t (resume v t)))) (trail)))) (lam v (lam t (resume v t)))) (trail)))
      n3: (observe (app (app (lam k (app k (app (app (lam k (app k 3)) (lam v (lam t (resume v t)))) (trail)))) (lam v (lam t (resume v t)))) (trail)))
      n4: (observe (app (app (lam k (app k 3)) (lam v (lam t (resume v t)))) (trail)))
      n5: (observe (app (app (lam v (lam t (resume v t))) (app (app (lam k (app (lam k (app k 1)) (lam v1 (app (lam k (lam t (app (app (lam k1 (app (lam k2 (app k2 (lam v (lam k1 (lam t1 (app (app k v) (extend t k1 t1))))))) (lam v1 (app (lam k (app k 2)) (lam v2 (app (app v1 v2) k1)))))) (lam v (lam t1 (resume v t1)))) (trail)))) (lam v2 (app k (add v1 v2))))))) (lam v (lam t (resume v t)))) (trail))) (trail)))
      n6: (observe (app (app (lam v (lam t (resume v t))) (app (app (lam k (app (lam k (app k (lam y (lam k (app (lam k (app k 1)) (lam v1 (app (lam k (app k y)) (lam v2 (app k (add v1 v2)))))))))) (lam v1 (app (lam k (app k 2)) (lam v2 (app (app v1 v2) k)))))) (lam v (lam t (resume v t)))) (trail))) (trail)))
      n7: (observe (app (app (lam v (lam t (resume v t))) (app (app (lam k (app (lam k (app k 1)) (lam v1 (app (lam k (app k 2)) (lam v2 (app k (add v1 v2))))))) (lam v (lam t (resume v t)))) (trail))) (trail)))
      n8: (observe (app (app (lam v (lam t (resume v t))) (app (app (lam k (app k 3)) (lam v (lam t (resume v t)))) (trail))) (trail)))
      n9: (observe (app (app (lam v (lam t (resume v t))) 3) (trail)))
      n10: (observe (app (app (lam v (lam t (resume v t))) (app (app (lam k (app k 1)) (lam v1 (app (lam k (lam t (app (app (lam k1 (app (lam k2 (app k2 (lam v (lam k1 (lam t1 (app (app k v) (extend t k1 t1))))))) (lam v1 (app (lam k (app k 2)) (lam v2 (app (app v1 v2) k1)))))) (lam v (lam t1 (resume v t1)))) (trail)))) (lam v2 (app (lam v (lam t (resume v t))) (add v1 v2)))))) (trail))) (trail)))
      n11: (observe (app (app (lam v (lam t (resume v t))) (app (app (lam k (app k (lam y (lam k (app (lam k (app k 1)) (lam v1 (app (lam k (app k y)) (lam v2 (app k (add v1 v2)))))))))) (lam v1 (app (lam k (app k 2)) (lam v2 (app (app v1 v2) (lam v (lam t (resume v t)))))))) (trail))) (trail)))
      n12: (observe (app (app (lam v (lam t (resume v t))) (app (app (lam k (app k 1)) (lam v1 (app (lam k (app k 2)) (lam v2 (app (lam v (lam t (resume v t))) (add v1 v2)))))) (trail))) (trail)))
      n13: (observe (app (app (lam v (lam t (resume v t))) (app (app (lam v (lam t (resume v t))) 3) (trail))) (trail)))
      n14: (observe (app (lam t (resume 3 t)) (trail)))
      n15: (observe (app (app (lam v (lam t (resume v t))) (app (app (lam v1 (app (lam k (lam t (app (app (lam k1 (app (lam k2 (app k2 (lam v (lam k1 (lam t1 (app (app k v) (extend t k1 t1))))))) (lam v1 (app (lam k (app k 2)) (lam v2 (app (app v1 v2) k1)))))) (lam v (lam t1 (resume v t1)))) (trail)))) (lam v2 (app (lam v (lam t (resume v t))) (add v1 v2))))) 1) (trail))) (trail)))
      n16: (observe (app (app (lam v (lam t (resume v t))) (app (app (lam v1 (app (lam k (app k 2)) (lam v2 (app (app v1 v2) (lam v (lam t (resume v t))))))) (lam y (lam k (app (lam k (app k 1)) (lam v1 (app (lam k (app k y)) (lam v2 (app k (add v1 v2))))))))) (trail))) (trail)))
      n17: (observe (app (app (lam v (lam t (resume v t))) (app (app (lam v1 (app (lam k (app k 2)) (lam v2 (app (lam v (lam t (resume v t))) (add v1 v2))))) 1) (trail))) (trail)))
      n18: (observe (app (app (lam v (lam t (resume v t))) (app (lam t (resume 3 t)) (trail))) (trail)))
      n19: (observe (resume 3 (trail)))
      n20: (observe (app (app (lam v (lam t (resume v t))) (app (app (lam k (lam t (app (app (lam k1 (app (lam k2 (app k2 (lam v (lam k1 (lam t1 (app (app k v) (extend t k1 t1))))))) (lam v1 (app (lam k (app k 2)) (lam v2 (app (app v1 v2) k1)))))) (lam v (lam t1 (resume v t1)))) (trail)))) (lam v2 (app (lam v (lam t (resume v t))) (add 1 v2)))) (trail))) (trail)))
      n21: (observe (app (app (lam v (lam t (resume v t))) (app (app (lam k (app k 2)) (lam v2 (app (app (lam y (lam k (app (lam k (app k 1)) (lam v1 (app (lam k (app k y)) (lam v2 (app k (add v1 v2)))))))) v2) (lam v (lam t (resume v t)))))) (trail))) (trail)))
      n22: (observe (app (app (lam v (lam t (resume v t))) (app (app (lam k (app k 2)) (lam v2 (app (lam v (lam t (resume v t))) (add 1 v2)))) (trail))) (trail)))
      n23: (observe (app (app (lam v (lam t (resume v t))) (resume 3 (trail))) (trail)))
      n24: (observe 3)
      n25: (observe (app (app (lam v (lam t (resume v t))) (app (lam t (app (app (lam k (app (lam k (app k (lam v (lam k1 (lam t1 (app (app (lam v2 (app (lam v (lam t (resume v t))) (add 1 v2))) v) (extend t k1 t1))))))) (lam v1 (app (lam k (app k 2)) (lam v2 (app (app v1 v2) k)))))) (lam v (lam t1 (resume v t1)))) (trail))) (trail))) (trail)))
      n26: (observe (app (app (lam v (lam t (resume v t))) (app (app (lam v2 (app (app (lam y (lam k (app (lam k (app k 1)) (lam v1 (app (lam k (app k y)) (lam v2 (app k (add v1 v2)))))))) v2) (lam v (lam t (resume v t))))) 2) (trail))) (trail)))
      n27: (observe (app (app (lam v (lam t (resume v t))) (app (app (lam v2 (app (lam v (lam t (resume v t))) (add 1 v2))) 2) (trail))) (trail)))
      n28: "3"
      n29: (observe (app (app (lam v (lam t (resume v t))) (app (app (lam k (app (lam k (app k (lam v (lam k1 (lam t1 (app (app (lam v2 (app (lam v (lam t (resume v t))) (add 1 v2))) v) (extend (trail) k1 t1))))))) (lam v1 (app (lam k (app k 2)) (lam v2 (app (app v1 v2) k)))))) (lam v (lam t1 (resume v t1)))) (trail))) (trail)))
      n30: (observe (app (app (lam v (lam t (resume v t))) (app (app (app (lam y (lam k (app (lam k (app k 1)) (lam v1 (app (lam k (app k y)) (lam v2 (app k (add v1 v2)))))))) 2) (lam v (lam t (resume v t)))) (trail))) (trail)))
      n31: (observe (app (app (lam v (lam t (resume v t))) (app (app (lam v (lam t (resume v t))) (add 1 2)) (trail))) (trail)))
      n32: (observe (app (app (lam v (lam t (resume v t))) (app (app (lam k (app k (lam v (lam k1 (lam t1 (app (app (lam v2 (app (lam v (lam t (resume v t))) (add 1 v2))) v) (extend (trail) k1 t1))))))) (lam v1 (app (lam k (app k 2)) (lam v2 (app (app v1 v2) (lam v (lam t1 (resume v t1)))))))) (trail))) (trail)))
      n33: (observe (app (app (lam v (lam t (resume v t))) (app (app (lam v1 (app (lam k (app k 2)) (lam v2 (app (app v1 v2) (lam v (lam t1 (resume v t1))))))) (lam v (lam k1 (lam t1 (app (app (lam v2 (app (lam v (lam t (resume v t))) (add 1 v2))) v) (extend (trail) k1 t1)))))) (trail))) (trail)))
      n34: (observe (app (app (lam v (lam t (resume v t))) (app (app (lam k (app k 2)) (lam v2 (app (app (lam v (lam k1 (lam t1 (app (app (lam v2 (app (lam v (lam t (resume v t))) (add 1 v2))) v) (extend (trail) k1 t1))))) v2) (lam v (lam t1 (resume v t1)))))) (trail))) (trail)))
      n35: (observe (app (app (lam v (lam t (resume v t))) (app (app (lam v2 (app (app (lam v (lam k1 (lam t1 (app (app (lam v2 (app (lam v (lam t (resume v t))) (add 1 v2))) v) (extend (trail) k1 t1))))) v2) (lam v (lam t1 (resume v t1))))) 2) (trail))) (trail)))
      n36: (observe (app (app (lam v (lam t (resume v t))) (app (app (app (lam v (lam k1 (lam t1 (app (app (lam v2 (app (lam v (lam t (resume v t))) (add 1 v2))) v) (extend (trail) k1 t1))))) 2) (lam v (lam t1 (resume v t1)))) (trail))) (trail)))
      n37: (observe (app (app (lam v (lam t (resume v t))) (app (app (lam k1 (lam t1 (app (app (lam v2 (app (lam v (lam t (resume v t))) (add 1 v2))) 2) (extend (trail) k1 t1)))) (lam v (lam t1 (resume v t1)))) (trail))) (trail)))
      n38: (observe (app (app (lam v (lam t (resume v t))) (app (lam t1 (app (app (lam v2 (app (lam v (lam t (resume v t))) (add 1 v2))) 2) (extend (trail) (lam v (lam t1 (resume v t1))) t1))) (trail))) (trail)))
      n39: (observe (app (app (lam v (lam t (resume v t))) (app (app (lam v2 (app (lam v (lam t (resume v t))) (add 1 v2))) 2) (extend (trail) (lam v (lam t1 (resume v t1))) (trail)))) (trail)))
      n40: (observe (app (app (lam v (lam t (resume v t))) (app (app (lam v (lam t (resume v t))) (add 1 2)) (extend (trail) (lam v (lam t1 (resume v t1))) (trail)))) (trail)))
      n41: (observe (app (app (lam v (lam t (resume v t))) (app (app (lam v (lam t (resume v t))) 3) (extend (trail) (lam v (lam t1 (resume v t1))) (trail)))) (trail)))
      n42: (observe (app (app (lam v (lam t (resume v t))) (app (lam t (resume 3 t)) (extend (trail) (lam v (lam t1 (resume v t1))) (trail)))) (trail)))
      n43: (observe (app (app (lam v (lam t (resume v t))) (app (lam t (resume 3 t)) (trail (lam v (lam t1 (resume v t1)))))) (trail)))
      n44: (observe (app (app (lam v (lam t (resume v t))) (resume 3 (trail (lam v (lam t1 (resume v t1)))))) (trail)))
    edges:
      - {from: n0, rule: beta.v, at: [0, 0], to: n5}
      - {from: n1, rule: beta.v, at: [0, 0], to: n6}
      - {from: n2, rule: beta.v, at: [0, 0], to: n7}
      - {from: n3, rule: beta.v, at: [0, 0], to: n8}
      - {from: n4, rule: beta.v, at: [0, 0], to: n9}
      - {from: n5, rule: beta.v, at: [0, 0, 1, 0], to: n10}
      - {from: n6, rule: beta.v, at: [0, 0, 1, 0], to: n11}
      - {from: n7, rule: beta.v, at: [0, 0, 1, 0], to: n12}
      - {from: n8, rule: beta.v, at: [0, 0, 1, 0], to: n13}
      - {from: n9, rule: beta.v, at: [0, 0], to: n14}
      - {from: n10, rule: beta.v, at: [0, 0, 1, 0], to: n15}
      - {from: n11, rule: beta.v, at: [0, 0, 1, 0], to: n16}
      - {from: n12, rule: beta.v, at: [0, 0, 1, 0], to: n17}
      - {from: n13, rule: beta.v, at: [0, 0, 1, 0], to: n18}
      - {from: n14, rule: beta.v, at: [0], to: n19}
      - {from: n15, rule: beta.v, at: [0, 0, 1, 0], to: n20}
      - {from: n16, rule: beta.v, at: [0, 0, 1, 0], to: n21}
      - {from: n17, rule: beta.v, at: [0, 0, 1, 0], to: n22}
      - {from: n18, rule: beta.v, at: [0, 0, 1], to: n23}
      - {from: n19, rule: resume.empty, at: [0], to: n24}
      - {from: n20, rule: beta.v, at: [0, 0, 1, 0], to: n25}
      - {from: n21, rule: beta.v, at: [0, 0, 1, 0], to: n26}
      - {from: n22, rule: beta.v, at: [0, 0, 1, 0], to: n27}
      - {from: n23, rule: resume.empty, at: [0, 0, 1], to: n9}
      - {from: n24, rule: observe.number, at: [], to: n28}
      - {from: n25, rule: beta.v, at: [0, 0, 1], to: n29}
      - {from: n26, rule: beta.v, at: [0, 0, 1, 0], to: n30}
      - {from: n27, rule: beta.v, at: [0, 0, 1, 0], to: n31}
      - {from: n29, rule: beta.v, at: [0, 0, 1, 0], to: n32}
      - {from: n30, rule: beta.v, at: [0, 0, 1, 0, 0], to: n7}
      - {from: n31, rule: add, at: [0, 0, 1, 0, 1], to: n13}
      - {from: n32, rule: beta.v, at: [0, 0, 1, 0], to: n33}
      - {from: n33, rule: beta.v, at: [0, 0, 1, 0], to: n34}
      - {from: n34, rule: beta.v, at: [0, 0, 1, 0], to: n35}
      - {from: n35, rule: beta.v, at: [0, 0, 1, 0], to: n36}
      - {from: n36, rule: beta.v, at: [0, 0, 1, 0, 0], to: n37}
      - {from: n37, rule: beta.v, at: [0, 0, 1, 0], to: n38}
      - {from: n38, rule: beta.v, at: [0, 0, 1], to: n39}
      - {from: n39, rule: beta.v, at: [0, 0, 1, 0], to: n40}
      - {from: n40, rule: add, at: [0, 0, 1, 0, 1], to: n41}
      - {from: n41, rule: beta.v, at: [0, 0, 1, 0], to: n42}
      - {from: n42, rule: extend, at: [0, 0, 1, 1], to: n43}
      - {from: n43, rule: beta.v, at: [0, 0, 1], to: n44}
      - {from: n44, rule: resume.next, at: [0, 0, 1], to: n13}
  - name: the translation has the same answer
    kind: simulation
    source: "the translation has the same answer, source"
    target: "the translation has the same answer, target"
    translation: control-cps
    table: {m0: n0, m1: n1, m2: n2, m3: n3, m4: n4}
    strength: join
