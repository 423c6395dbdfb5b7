module Samples {var kont : Set} where

open import Cps

-- The outer k is free, and is passed for the function's own.
call : (k : kont) → App (Fun λ x k′ → Ret (KVar k′) (Var x)) (Num 1) (KVar k) ⟶ Ret {var} (KVar k) (Num 1)
call k = β-v (λ k′ → sRet sKVar same) (pRet pVar)

under-both-binders : _⟶ᵛ_ {var} {kont} (Fun λ x k → Reset (KVar k) (Ret KId (Var x))) (Fun λ x k → Ret (KVar k) (Var x))
under-both-binders = inFun λ x k → β-R
