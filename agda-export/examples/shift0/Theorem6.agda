{-# OPTIONS --rewriting #-}

-- Theorem 6: the colon translation preserves reduction.
module Theorem6 where

open import Relation.Binary.PropositionalEquality using (_≡_; refl)
open import Types
open import Direct as D hiding (_↠_; unused; unusedV)
open import Cps as C
open import Colon

-- Lemma 4.
inColonK : (M : D.Term var τ A B) {K K′ : Cont var Δ₁ τ A} {H : Meta var Δ₁ B Δ C} →
  K ↠ᶜ K′ → colon M K H ↠ colon M K′ H
inColonG : (M : D.Term var τ A B) {K : Cont var Δ₁ τ A} {H H′ : Meta var Δ₁ B Δ C} →
  H ↠ᵍ H′ → colon M K H ↠ colon M K H′
inApplyK : {F : C.Value var (τ₁ ⇒ τ₂ [ A , B ])} (N : D.Term var τ₁ B C) {K K′ : Cont var Δ₁ τ₂ A}
  {H : Meta var Δ₁ C Δ D} → K ↠ᶜ K′ → apply F N K H ↠ apply F N K′ H
inColonK (Val V)        r = inRetK r
inColonK (Val V ∙ N)    r = inApplyK N r
inColonK (NonVal P ∙ N) r = inColonK (NonVal P) (inKLam λ x → inApplyK N r)
inColonK (bind M N)     r = inColonK M (inKLam λ x → inColonK (N x) r)
inColonK (reset i M)    r = inColonG M (inHead r)
inColonG (Val V)            r = inRetG r
inColonG (Val V ∙ Val W)    r = inAppG r
inColonG (Val V ∙ NonVal Q) r = inColonG (NonVal Q) r
inColonG (NonVal P ∙ N)     r = inColonG (NonVal P) r
inColonG (bind M N)         r = inColonG M r
inColonG (reset i M)        r = inColonG M (inTail r)
inApplyK (Val W)    r = inAppK r
inApplyK (NonVal Q) r = inColonK (NonVal Q) (inKLam λ y → inAppK r)

inApplyF : {F F′ : C.Value var (τ₁ ⇒ τ₂ [ A , B ])} (N : D.Term var τ₁ B C) {K : Cont var Δ₁ τ₂ A}
  {H : Meta var Δ₁ C Δ D} → F ↠ᵛ F′ → apply F N K H ↠ apply F′ N K H
inApplyF (Val W)    r = inAppF r
inApplyF (NonVal Q) r = inColonK (NonVal Q) (inKLam λ y → inAppF r)

-- A part that was named while it was no value takes one more step once it is one.
asFunction : (M : D.Term var (τ₁ ⇒ τ₂ [ A , B ]) C D) (N : D.Term var τ₁ B C) (K : Cont var Δ₁ τ₂ A)
  (H : Meta var Δ₁ D Δ G) → colon M (KLam λ x → apply (Var x) N K GVar) H ↠ colon (M ∙ N) K H
asFunction (Val V)    N K H =
  β-let {M′ = apply (value V) N K GVar} (apply-subst {V = V} same (D.unused N) (unusedK K) sGVar)
asFunction (NonVal P) N K H = stay

asArgument : (F : C.Value var (τ₁ ⇒ τ₂ [ A , B ])) (N : D.Term var τ₁ B C) (K : Cont var Δ₁ τ₂ A)
  (H : Meta var Δ₁ C Δ D) → colon N (KLam λ y → App F (Var y) K GVar) H ↠ apply F N K H
asArgument F (Val W)    K H = β-let (sApp (unusedV F) same (unusedK K) sGVar)
asArgument F (NonVal Q) K H = stay

-- Lemma 5: `captured J K` is the paper's J′.
captured : Context var τ A τ₁ B → Cont var Δ τ₁ B → Cont var Δ τ A
captured Hole           K = K
captured (Function J N) K = captured J (KLam λ x → apply (Var x) N K GVar)
captured (Argument V J) K = captured J (KLam λ y → App (value V) (Var y) K GVar)
captured (Bound J N)    K = captured J (KLam λ x → colon (N x) K GVar)

-- A context around a term that is no value is no value either.
around : Context var τ A τ₁ B → Nonvalue var τ A C → Nonvalue var τ₁ B C
around Hole           P = P
around (Function J N) P = App (plug J (NonVal P)) N
around (Argument V J) P = App (Val V) (plug J (NonVal P))
around (Bound J N)    P = Let (plug J (NonVal P)) N

plug-around : (J : Context var τ A τ₁ B) (P : Nonvalue var τ A C) → plug J (NonVal P) ≡ NonVal (around J P)
plug-around Hole           P = refl
plug-around (Function J N) P = refl
plug-around (Argument V J) P = refl
plug-around (Bound J N)    P = refl

capture : (J : Context var τ A τ₁ B) (P : Nonvalue var τ A C) (K : Cont var Δ₁ τ₁ B) (H : Meta var Δ₁ C Δ D) →
  colon (plug J (NonVal P)) K H ≡ colon (NonVal P) (captured J K) H
capture Hole P K H = refl
capture (Function J N) P K H with plug J (NonVal P) | plug-around J P | capture J P (KLam λ x → apply (Var x) N K GVar) H
... | _ | refl | inner = inner
capture (Argument V J) P K H with plug J (NonVal P) | plug-around J P | capture J P (KLam λ y → App (value V) (Var y) K GVar) H
... | _ | refl | inner = inner
capture (Bound J N) P K H = capture J P _ H

resume : (J : Context var τ A τ₁ B) (V : D.Value var τ) (K : Cont var Δ₁ τ₁ B) (H : Meta var Δ₁ A Δ D) →
  Ret (captured J K) (value V) H ↠ colon (plug J (Val V)) K H
resume Hole           V K H = stay
resume (Function J N) V K H = resume J V _ H then asFunction (plug J (Val V)) N K H
resume (Argument W J) V K H = resume J V _ H then asArgument (value W) (plug J (Val V)) K H
resume (Bound J N)    V K H = resume J V _ H

theorem-6 : {M M′ : D.Term var τ A B} → M D.↠ M′ → (K : Cont var Δ₁ τ A) (H : Meta var Δ₁ B Δ C) →
  colon M K H ↠ colon M′ K H
inFunction : {M M′ : D.Term var (τ₁ ⇒ τ₂ [ A , B ]) C D} → M D.↠ M′ → (N : D.Term var τ₁ B C)
  (K : Cont var Δ₁ τ₂ A) (H : Meta var Δ₁ D Δ G) → colon (M ∙ N) K H ↠ colon (M′ ∙ N) K H
inArgument : (F : C.Value var (τ₁ ⇒ τ₂ [ A , B ])) {N N′ : D.Term var τ₁ B C} → N D.↠ N′ →
  (K : Cont var Δ₁ τ₂ A) (H : Meta var Δ₁ C Δ D) → apply F N K H ↠ apply F N′ K H

theorem-6 (β-v {M′ = M′} s) K H =
  β-v {M″ = colon M′ K GVar} (colon-subst s sKVar sGVar) (colon-withK M′ (last kVar))
theorem-6 η-v               K H = inRetV η-v
theorem-6 (β-let {M′ = M′} s) K H = β-let {M′ = colon M′ K GVar} (colon-subst s (unusedK K) sGVar)
theorem-6 (η-let {M = M})   K H = inColonK M η-let
theorem-6 assoc             K H = stay
theorem-6 let-1             K H = stay
theorem-6 let-2             K H = stay
theorem-6 (β-S J {i} {j} {V}) K H rewrite capture J (App (Val (Shift j)) (Val V)) (KId i) (GCons K H) =
  β-S then inAppW (inFun λ y → resume J (Var y) (KId i) (GCons KVar GVar))
theorem-6 (β-S0 J {i} {V}) K H rewrite capture J (App (Val Shift0) (Val V)) (KId i) (GCons K H) =
  β-S0 then inAppW (inFun λ y → resume J (Var y) (KId i) (GCons KVar GVar))
theorem-6 β-R                       K H = β-R
theorem-6 (inFun r)                 K H = inRetV (inFun λ x → theorem-6 (r x) KVar GVar)
theorem-6 (inApp₁ {N = N} r)        K H = inFunction r N K H
theorem-6 (inApp₂ {M = Val V} r)    K H = inArgument (value V) r K H
theorem-6 (inApp₂ {M = NonVal P} r) K H = inColonK (NonVal P) (inKLam λ x → inArgument (Var x) r K GVar)
theorem-6 (inLet₁ r)                K H = theorem-6 r _ H
theorem-6 (inLet₂ {M = M} r)        K H = inColonK M (inKLam λ x → theorem-6 (r x) K GVar)
theorem-6 (inReset r)               K H = theorem-6 r _ (GCons K H)
theorem-6 stay                      K H = stay
theorem-6 (r then s)                K H = theorem-6 r K H then theorem-6 s K H

inFunction {M = NonVal P} {M′} r  N K H = theorem-6 r _ H then asFunction M′ N K H
inFunction {M = Val _} η-v        N K H = inApplyF N η-v
inFunction {M = Val _} (inFun r)  N K H = inApplyF N (inFun λ x → theorem-6 (r x) KVar GVar)
inFunction {M = Val _} stay       N K H = stay
inFunction {M = Val _} (r then s) N K H = inFunction r N K H then inFunction s N K H

inArgument F {N = NonVal Q} {N′} r  K H = theorem-6 r _ H then asArgument F N′ K H
inArgument F {N = Val _} η-v        K H = inAppW η-v
inArgument F {N = Val _} (inFun r)  K H = inAppW (inFun λ x → theorem-6 (r x) KVar GVar)
inArgument F {N = Val _} stay       K H = stay
inArgument F {N = Val _} (r then s) K H = inArgument F r K H then inArgument F s K H
