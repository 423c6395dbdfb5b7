{-# OPTIONS --safe #-}

-- The CPS calculus of shift/reset, untyped, with k as a second real binder.
module Cps where

open import Agda.Builtin.Nat

module _ (var kont : Set) where
  data Value : Set
  data Term  : Set
  data Cont  : Set

  data Value where
    Var   : var → Value
    Num   : Nat → Value
    Fun   : (var → kont → Term) → Value
    Shift : Value

  data Term where
    Ret   : Cont → Value → Term
    App   : Value → Value → Cont → Term
    Reset : Cont → Term → Term

  data Cont where
    KVar : kont → Cont
    KId  : Cont
    KLam : (var → Term) → Cont

module _ {var kont : Set} where
  private
    V = Value var kont
    T = Term var kont
    K = Cont var kont

  -- For a value variable.
  data SubstV (v : V) : (var → V) → V → Set
  data Subst  (v : V) : (var → T) → T → Set
  data SubstK (v : V) : (var → K) → K → Set

  data SubstV v where
    same  : SubstV v Var v
    other : ∀ {w} → SubstV v (λ _ → w) w
    sFun  : ∀ {e : var → var → kont → T} {e′} →
            (∀ x k → Subst v (λ y → e y x k) (e′ x k)) → SubstV v (λ y → Fun (e y)) (Fun e′)

  data Subst v where
    sRet   : ∀ {c c′ w w′} → SubstK v c c′ → SubstV v w w′ → Subst v (λ y → Ret (c y) (w y)) (Ret c′ w′)
    sApp   : ∀ {f f′ w w′ c c′} → SubstV v f f′ → SubstV v w w′ → SubstK v c c′ →
             Subst v (λ y → App (f y) (w y) (c y)) (App f′ w′ c′)
    sReset : ∀ {c c′ e e′} → SubstK v c c′ → Subst v e e′ → Subst v (λ y → Reset (c y) (e y)) (Reset c′ e′)

  data SubstK v where
    sKVar : ∀ {k} → SubstK v (λ _ → KVar k) (KVar k)
    sKId  : SubstK v (λ _ → KId) KId
    sKLam : ∀ {e : var → var → T} {e′} →
            (∀ x → Subst v (λ y → e y x) (e′ x)) → SubstK v (λ y → KLam (e y)) (KLam e′)

  -- For a continuation variable, which only the chain of continuations can hold.
  data Pass  (c : K) : (kont → T) → T → Set
  data PassK (c : K) : (kont → K) → K → Set

  data Pass c where
    pRet   : ∀ {j j′ w} → PassK c j j′ → Pass c (λ k → Ret (j k) w) (Ret j′ w)
    pApp   : ∀ {j j′ f w} → PassK c j j′ → Pass c (λ k → App f w (j k)) (App f w j′)
    pReset : ∀ {j j′ e} → PassK c j j′ → Pass c (λ k → Reset (j k) e) (Reset j′ e)

  data PassK c where
    pVar : PassK c KVar c
    pLam : ∀ {e : kont → var → T} {e′} →
           (∀ x → Pass c (λ k → e k x) (e′ x)) → PassK c (λ k → KLam (e k)) (KLam e′)

  infix 3 _⟶_ _⟶ᵛ_ _⟶ᶜ_

  data _⟶ᵛ_ : V → V → Set
  data _⟶_  : T → T → Set
  data _⟶ᶜ_ : K → K → Set

  data _⟶ᵛ_ where
    η-v   : ∀ {v} → Fun (λ x k → App v (Var x) (KVar k)) ⟶ᵛ v
    inFun : ∀ {e e′} → (∀ x k → e x k ⟶ e′ x k) → Fun e ⟶ᵛ Fun e′

  data _⟶ᶜ_ where
    η-let  : ∀ {c} → KLam (λ x → Ret c (Var x)) ⟶ᶜ c
    inKLam : ∀ {e e′} → (∀ x → e x ⟶ e′ x) → KLam e ⟶ᶜ KLam e′

  data _⟶_ where
    β-v   : ∀ {e : var → kont → T} {v c e′ e″} →
            (∀ k → Subst v (λ x → e x k) (e′ k)) → Pass c e′ e″ → App (Fun e) v c ⟶ e″
    β-let : ∀ {e v e′} → Subst v e e′ → Ret (KLam e) v ⟶ e′
    β-S   : ∀ {c w j} →
            Reset c (App Shift w j) ⟶ Reset c (App w (Fun λ y k → Reset (KVar k) (Ret j (Var y))) KId)
    β-R   : ∀ {c v} → Reset c (Ret KId v) ⟶ Ret c v

    inRetK   : ∀ {c c′ v} → c ⟶ᶜ c′ → Ret c v ⟶ Ret c′ v
    inRetV   : ∀ {c v v′} → v ⟶ᵛ v′ → Ret c v ⟶ Ret c v′
    inAppF   : ∀ {f f′ w c} → f ⟶ᵛ f′ → App f w c ⟶ App f′ w c
    inAppW   : ∀ {f w w′ c} → w ⟶ᵛ w′ → App f w c ⟶ App f w′ c
    inAppK   : ∀ {f w c c′} → c ⟶ᶜ c′ → App f w c ⟶ App f w c′
    inResetK : ∀ {c c′ e} → c ⟶ᶜ c′ → Reset c e ⟶ Reset c′ e
    inResetM : ∀ {c e e′} → e ⟶ e′ → Reset c e ⟶ Reset c e′
