module Samples where

open import Agda.Builtin.Nat
open import Direct
import Kernel as K

private
  F : Ty
  F = fun int int int int

  _↝_ : Term var a int int → Term var a int int → Set
  _↝_ = _⟶_

  pattern one = Val (Num 1)
  pattern ref x = Val (Var x)

call : (y : var int) → App (Val (Fun λ x → Reset (ref x))) (ref y) ↝ Reset {var} (ref y)
call y = β-v (itself (λ x → Reset (ref x)) y)

capture : (f : var F) (v : var (fun F int int int)) → _↝_ {var} {int} (Reset (App (ref f) (App (Val Shift) (ref v)))) _
capture f v = β-S (Argument (Var f) Hole)

everywhere : (f : var F) →
  _↝_ {var} {F} (Val (Fun λ x → Reset (App (ref f) (Reset one)))) (Val (Fun λ x → Reset (App (ref f) one)))
everywhere f = body λ x → delimited (right β-R)

two-calls : (f : var F) → App (Reset (ref f)) (Reset one) ↝ App {var} (ref f) (Reset one)
two-calls f = left β-R

kernel-step : {v : Set} → K._⟶_ v (K.Reset K.KVar (K.Ret K.KId (K.Num 1))) (K.Ret K.KVar (K.Num 1))
kernel-step = K.β-R
