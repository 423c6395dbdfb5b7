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

  find : Nat → Name → NameSet → Bool
  find k x empty = false
  find k x (node left k′ y right) =
    if primQNameEquality x y then true else (if k < k′ then find k x left else find k x right)

  add : Nat → Name → NameSet → NameSet
  add k x empty = node empty k x empty
  add k x (node left k′ y right) =
    if k < k′ then node (add k x left) k′ y right else node left k′ y (add k x right)

member : Name → NameSet → Bool
member x = find (key x) x

insert : Name → NameSet → NameSet
insert x = add (key x) x

fromList : List Name → NameSet
fromList []       = empty
fromList (x ∷ xs) = insert x (fromList xs)
