-- An untyped fragment of the CPS calculus, with one rule.
module Cps (var : Set) where

open import Agda.Builtin.Nat

data Value : Set
data Term  : Set
data Cont  : Set

data Value where
  Var   : var → Value
  Num   : Nat → Value
  Fun   : (var → Term) → Value
  Shift : Value

data Term where
  Ret   : Cont → Value → Term
  Call  : Cont → Value → Value → Term
  Reset : Cont → Term → Term

data Cont where
  KVar KId : Cont
  KLet     : (var → Term) → Cont

data _⟶_ : Term → Term → Set where
  β-R : ∀ {K V} → Reset K (Ret KId V) ⟶ Ret K V
