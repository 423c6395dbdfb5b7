#lang racket/base
;; racket times.rkt GENERATOR SECONDS: runs Racket's redex-benchmark on each of its planted bugs. It
;; prints the bug, the counterexamples that were found, and the milliseconds that this took in all.
(require redex/benchmark racket/match)

(match-define (vector generator seconds) (current-command-line-arguments))

(for* ([model '(("stlc+lists" "stlc" 9) ("poly-stlc" "poly-stlc" 9) ("stlc-subst" "stlc-sub" 9)
                ("let-poly" "let-poly" 7) ("list-machine" "list-machine" 3) ("delim-cont" "delim-cont" 3))]
       [number (in-range 1 (add1 (caddr model)))])
  (define name (format "~a-~a" (cadr model) number))
  (define (part which)
    `(submod (lib ,(format "redex/benchmark/models/~a/~a.rkt" (car model) name)) generators ,which))
  (define results
    (parameterize ([current-output-port (current-error-port)])
      (run-gen-and-check/mods (part (string->symbol (format "~a-mod" generator))) (part 'check-mod)
                              (string->number seconds) #:name name)))
  (printf "~a ~a ~a\n" name (run-results-cexps results) (round (inexact->exact (run-results-time results))))
  (flush-output))
