-- Variables named by numbers, evaluation contexts as data, and a decision procedure as a premise.
module Pcf where

open import Agda.Builtin.Bool
open import Agda.Builtin.Nat
open import Agda.Builtin.Unit

data ⊥ : Set where

data Dec (A : Set) : Set where
  yes : A → Dec A
  no  : (A → ⊥) → Dec A

True : {A : Set} → Dec A → Set
True (yes _) = ⊤
True (no _)  = ⊥

data E : Set where
  v     : Nat → E
  fn    : E → Nat → E
  _on_  : E → E → E
  z     : E
  s     : E → E
  ifz   : E → Nat → E → E → E
  fix   : Nat → E → E

data Done : E → Set where
  fn : ∀ {x b} → Done (fn b x)
  z  : Done z
  s  : ∀ {n} → Done n → Done (s n)

done? : ∀ e → Dec (Done e)
done? (v _)         = no λ ()
done? (fn _ _)      = yes fn
done? (_ on _)      = no λ ()
done? z             = yes z
done? (ifz _ _ _ _) = no λ ()
done? (fix _ _)     = no λ ()
done? (s e) with done? e
... | yes d = yes (s d)
... | no ¬d = no λ { (s d) → ¬d d }

if_then_else_ : Bool → E → E → E
if true  then a else _ = a
if false then _ else b = b

_[_/_] : E → E → Nat → E
v y         [ u / x ] = if x == y then u else v y
fn b y      [ u / x ] = fn (if x == y then b else (b [ u / x ])) y
(a on f)    [ u / x ] = (a [ u / x ]) on (f [ u / x ])
z           [ u / x ] = z
s e         [ u / x ] = s (e [ u / x ])
ifz a y b e [ u / x ] = ifz (a [ u / x ]) y (if x == y then b else (b [ u / x ])) (e [ u / x ])
fix y b     [ u / x ] = fix y (if x == y then b else (b [ u / x ]))

data Frame : Set where
  callee  : E → Frame
  operand : (f : E) → {True (done? f)} → Frame
  succ    : Frame
  test    : E → Nat → E → Frame

_⟨_⟩ : Frame → E → E
callee a   ⟨ e ⟩ = a on e
operand f  ⟨ e ⟩ = e on f
succ       ⟨ e ⟩ = s e
test a y b ⟨ e ⟩ = ifz a y b e

data _↝_ : E → E → Set where
  apply  : ∀ {x b a} {_ : True (done? a)} → (a on fn b x) ↝ (b [ a / x ])
  isZero : ∀ {a x b} → ifz a x b z ↝ a
  isSucc : ∀ {a x b n} {_ : True (done? n)} → ifz a x b (s n) ↝ (b [ n / x ])
  unroll : ∀ {x b} → fix x b ↝ (b [ fix x b / x ])
  inside : ∀ F {e e′} → e ↝ e′ → (F ⟨ e ⟩) ↝ (F ⟨ e′ ⟩)
