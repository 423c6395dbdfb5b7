module Samples where

open import Relation.Binary.Construct.Closure.ReflexiveTransitive
open import Calculus.DS

one : ∀ {var} → term[ var ] Nat cps[ Nat , Nat ]
one = Val (Num 1)

twice : ∀ {var} → Reduce* {var} (NonVal (Reset Nat Nat Nat (NonVal (Reset Nat Nat Nat one)))) one
twice = RInside (RReset _) ◅ RReset _ ◅ ε
