-- Terms and steps for certcheck. It applies every translation and theorem to each one that fits.
-- A parameter such as f is a free variable.
open import Types hiding (var)

module Samples {var : Ty → Set} where

open import Direct as D
open import Kernel as K hiding (_⇝_)
open import Translations
open import Theorem2
open import Theorem3.Anf

private
  Pure : Ty
  Pure = int ⇒ int [ int , int ]

  -- All answer types are int.
  infix 3 _↝_
  _↝_ : D.Term var τ int int → D.Term var τ int int → Set
  _↝_ = _⇝_

  pattern one = Val (Num 1)

-- Section 2.1 names the subterms of f ((g h) a).
naming : (f : var Pure) (g : var (int ⇒ Pure [ int , int ])) (h a : var int) →
  ` f ∙ (` g ∙ ` h ∙ ` a) ↝ bind (` g ∙ ` h) λ y → bind (` y ∙ ` a) λ x → ` f ∙ ` x
naming f g h a = let-2 then inLet₁ let-1 then assoc

-- The reset's answer is a function, not the int that its body gives.
answer-type : D.Term var Pure int int
answer-type = ⟨ Val (Shift {τ₁ = int} {τ₃ = int}) ∙ ƛ (λ c → ƛ λ x → ` c ∙ ` x) ⟩

beta : (f : var Pure) →
  bind (ƛ (λ x → bind (` f ∙ ` x) λ y → ` f ∙ ` y) ∙ one) (λ z → ` f ∙ ` z) ↝
  bind (bind (` f ∙ one) λ y → ` f ∙ ` y) (λ z → ` f ∙ ` z)
beta f = inLet₁ (β-v (sLet (sApp (sVal other) (sVal same)) λ y → sApp (sVal other) (sVal other)))

eta-in-function : (f : var Pure) → ƛ (λ x → ` f ∙ ` x) ∙ one ↝ ` f ∙ one
eta-in-function f = inApp₁ (inVal η-v)

eta-in-argument : (h : var (Pure ⇒ int [ int , int ])) (f : var Pure) → ` h ∙ ƛ (λ x → ` f ∙ ` x) ↝ ` h ∙ ` f
eta-in-argument h f = inApp₂ (inVal η-v)

let-under-lambda : _↝_ {Pure} (ƛ λ y → bind one λ x → ` x) (ƛ λ y → one)
let-under-lambda = inVal (inFun λ y → β-let (sVal same))

-- Its image is eta.let on a `let` context, so the way back uses assumption 5.
eta-let : (f : var Pure) →
  bind (bind (` f ∙ one) λ x → ` x) (λ y → ` f ∙ ` y) ↝ bind (` f ∙ one) λ y → ` f ∙ ` y
eta-let f = inLet₁ η-let

eta-let-of-value : bind one (λ x → ` x) ↝ one
eta-let-of-value = η-let

eta-let-of-reset : bind ⟨ one ⟩ (λ x → ` x) ↝ ⟨ one ⟩
eta-let-of-reset = η-let

eta-let-of-shift :
  bind (NonVal (ShiftIn λ (c : var Pure) → ` c ∙ one)) (λ x → ` x) ↝ NonVal (ShiftIn λ c → ` c ∙ one)
eta-let-of-shift = η-let

shift-constant : (f : var Pure) →
  ⟨ ` f ∙ (Val Shift ∙ ƛ λ (c : var Pure) → ` c ∙ one) ⟩ ↝ ⟨ ƛ (λ c → ` c ∙ one) ∙ ƛ (λ y → ⟨ ` f ∙ ` y ⟩) ⟩
shift-constant f = β-S (Argument Hole (Var f))

shift-form : (f : var Pure) →
  ⟨ NonVal (ShiftIn λ (c : var (Pure ⇒ int [ int , int ])) → ` c ∙ ` f) ∙ one ⟩ ↝
  ⟨ ƛ (λ c → ` c ∙ ` f) ∙ ƛ (λ y → ⟨ ` y ∙ one ⟩) ⟩
shift-form f = β-shift (Function Hole one)

reset-in-shift : ⟨ NonVal (ShiftIn λ (c : var Pure) → ⟨ one ⟩) ⟩ ↝ ⟨ NonVal (ShiftIn λ (c : var Pure) → one) ⟩
reset-in-shift = inReset (inShift λ c → β-R)

-- The published proof has no congruence for the argument of a function that is no value.
argument-of-nonvalue : (f : var Pure) → ⟨ ` f ⟩ ∙ ⟨ one ⟩ ↝ ⟨ ` f ⟩ ∙ one
argument-of-nonvalue f = inApp₂ β-R

value : D.Value var Pure
value = Fun λ x → ⟨ ` x ⟩

kernel-term : (f : var Pure) → K.Term var (k int int) int
kernel-term f = Reset KVar (Call (KLet λ x → Call KId (Var f) (Var x)) (Var f) (Num 2))

-- A body for the audit: its last parameter is the variable.
body : (f : var Pure) (x : var int) → K.Term var (k int int) int
body f x = Ret (KLet λ g → Call KVar (Var g) (Var x)) (Fun λ y → Call KVar (Var f) (Var y))

-- Theorem 2 starts from the kernel and from the CPS calculus, so these are images of the above.
kernel-step : (f : var Pure) → K._⇝_ {var} {k int int} _ _
kernel-step f = anf-preserves (beta f) KVar

cps-term : (f : var Pure) → _
cps-term f = cps (kernel-term f)

cps-step : (f : var Pure) → _
cps-step f = cps-preserves (kernel-step f)

kernel-stay : Ret {var} {k int int} KVar (Num 1) K.⇝ Ret KVar (Num 1)
kernel-stay = inRetV stayᵛ

cps-stay : _
cps-stay = cps-preserves kernel-stay
