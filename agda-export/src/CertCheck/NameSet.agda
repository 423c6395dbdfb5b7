{-# OPTIONS --safe --without-K #-}

-- Sets of names, as search trees.
module CertCheck.NameSet where

open import Agda.Builtin.Bool
open import Agda.Builtin.List
open import Agda.Builtin.Nat
open import Agda.Builtin.Reflection
open import Agda.Builtin.Sigma
open import Agda.Builtin.Word

if_then_else_ : ∀ {a} {A : Set a} → Bool → A → A → A
if true  then yes else no = yes
if false then yes else no = no

data NameSet : Set where
  empty : NameSet
  node  : NameSet → Nat → Name → NameSet → NameSet

private
  -- Names tend to come in the order of their numbers, so the tree is ordered by a scrambled one.
  key : Name → Nat
  key x = mod-helper 0 1000002 (primWord64ToNat (fst (primQNameToWord64s x)) * 618033) 1000002

  -- Agda.Builtin.Strict would bring its equality, and a formalization may have bound its own.
  force : {A : Set} → Nat → (Nat → A) → A
  force zero    return = return zero
  force (suc n) return = return (suc n)

  find : Nat → Name → NameSet → Bool
  find k x empty = false
  find k x (node left k′ y right) =
    if primQNameEquality x y then true else (if k < k′ then find k x left else find k x right)

  add : {A : Set} → Nat → Name → NameSet → (NameSet → A) → A
  add k x empty return = return (node empty k x empty)
  add k x (node left k′ y right) return =
    if k < k′ then add k x left  (λ left′  → return (node left′ k′ y right))
              else add k x right (λ right′ → return (node left k′ y right′))

member : Name → NameSet → Bool
member x = find (key x) x

-- Adds the names that are new to the set, and to the front of the list. It passes them on
-- evaluated: Agda shares nothing across a bind of TC, and would redo a pending insertion each time.
addNew : {A : Set} → List Name → NameSet → List Name → (NameSet → List Name → A) → A
addNew []       seen new return = return seen new
addNew (x ∷ xs) seen new return =
  if member x seen then addNew xs seen new return
                  else force (key x) λ k → add k x seen λ seen′ → addNew xs seen′ (x ∷ new) return
