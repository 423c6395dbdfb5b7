#lang racket
;; The benchmark's trace in PLT Redex: each step must be among the reducts, under its rule's name.
(require redex/reduction-semantics)

(define-language direct
  (M N ::= V (app M N) (let x M N) (reset M))
  (V ::= x natural (lam x M))
  (x ::= variable-not-otherwise-mentioned)
  #:binding-forms
  (lam x M #:refers-to x)
  (let x M N #:refers-to x))

(default-language direct)

(define step
  (compatible-closure
   (reduction-relation direct
     (--> (app (lam x M) V) (substitute M x V) "beta.v")
     (--> (let x V M) (substitute M x V) "beta.let"))
   direct M))

(define (term-with spinner)
  `(lam f (app (reset (app (app f 1) (lam z (app z (app f z)))))
               (let u (reset ,spinner) (app (app u f) (lam z (app (app z u) (app f 2))))))))
(define w '(lam x (let y x (app y y))))
(define terms (vector (term-with `(app ,w ,w)) (term-with `(let y ,w (app y y)))))

(for ([i (string->number (vector-ref (current-command-line-arguments) 0))])
  (define wanted (vector-ref terms (modulo (+ i 1) 2)))
  (unless (for/or ([reduct (apply-reduction-relation/tag-with-names step (vector-ref terms (modulo i 2)))])
            (and (equal? (first reduct) (if (even? i) "beta.v" "beta.let"))
                 (alpha-equivalent? (second reduct) wanted)))
    (error "no such step" i)))
