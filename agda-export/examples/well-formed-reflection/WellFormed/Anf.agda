-- The A-normal form translation keeps terms and reductions well formed.
module WellFormed.Anf where

open import Equality
open import WellFormed.Logic
open import Types
open import Direct as D hiding (_⇝_; _⇝ᵛ_; unused; unusedV)
open import Kernel as K
open import Translations
open import Theorem3.Anf
import WellFormed.Direct as OkD
open import WellFormed.Kernel

anf-keepsV : (V : D.Value var τ) → OkD.OkValue V → OkValue (anfV V)
anf-keeps : (M : D.Term var τ₁ τ₂ τ₃) (K : Cont var Δ τ₁ τ₂) → OkD.Ok M → OkCont K → Ok (anf M K)
apply-keeps : (F : K.Value var (τ₁ ⇒ τ₂ [ τ₃ , τ₄ ])) (N : D.Term var τ₁ τ₄ τ₅) (K : Cont var Δ τ₂ τ₃) →
  OkValue F → OkD.Ok N → OkCont K → Ok (apply F N K)
body-keeps : (N : var τ → D.Term var τ₁ τ₂ τ₃) (K : Cont var Δ τ₁ τ₂) →
  OkD.OkBody N → OkCont K → OkBody λ x → anf (N x) K
function-keeps : (N : D.Term var τ₁ τ₄ τ₅) (K : Cont var Δ τ₂ τ₃) →
  OkD.Ok N → OkCont K → OkBody λ x → apply (Var x) N K

argument-keeps : (F : K.Value var (τ₁ ⇒ τ₂ [ τ₃ , τ₄ ])) (K : Cont var Δ τ₂ τ₃) →
  OkValue F → OkCont K → OkBody λ y → Call K F (Var y)
argument-keeps F K f c y = sCall (unusedK K) (unusedV F) same , c , f , tt

anf-keepsV (Var x) _ = tt
anf-keepsV (Num n) _ = tt
anf-keepsV (Fun M) m = body-keeps M KVar m tt
anf-keepsV Shift   _ = tt
anf-keeps (Val V)              K v       c = c , anf-keepsV V v
anf-keeps (Val V ∙ N)          K (v , n) c = apply-keeps (anfV V) N K (anf-keepsV V v) n c
anf-keeps (NonVal P ∙ N)       K (p , n) c = anf-keeps (NonVal P) _ p (function-keeps N K n c)
anf-keeps (bind M N)           K (m , n) c = anf-keeps M _ m (body-keeps N K n c)
anf-keeps ⟨ M ⟩                K m       c = c , anf-keeps M KId m tt
anf-keeps (NonVal (ShiftIn M)) K m       c = c , body-keeps M KVar m tt
apply-keeps F (Val W)    K f w c = c , f , anf-keepsV W w
apply-keeps F (NonVal Q) K f q c = anf-keeps (NonVal Q) _ q (argument-keeps F K f c)
body-keeps N K n c x = anf-subst (fst (n x)) (unusedK K) , anf-keeps (N x) K (snd (n x)) c
function-keeps N K n c x =
  apply-subst {V = Var x} same (D.unused N) (unusedK K) , apply-keeps (Var x) N K tt n c

-- The rest follows the proof of part 3, lemma by lemma.
inAnfK-ok : (M : D.Term var τ₁ τ₂ τ₃) {K K′ : Cont var Δ τ₁ τ₂} (r : K ⇝ᶜ K′) →
  OkStepsᶜ r → OkSteps (inAnfK M r)
inApplyK-ok : {F : K.Value var (τ₁ ⇒ τ₂ [ τ₃ , τ₄ ])} (N : D.Term var τ₁ τ₄ τ₅) {K K′ : Cont var Δ τ₂ τ₃}
  (r : K ⇝ᶜ K′) → OkStepsᶜ r → OkSteps (inApplyK {F = F} N r)
inAnfK-ok (Val V)              r ok = ok
inAnfK-ok (Val V ∙ N)          r ok = inApplyK-ok N r ok
inAnfK-ok (NonVal P ∙ N)       r ok = inAnfK-ok (NonVal P) _ λ x → inApplyK-ok N r ok
inAnfK-ok (bind M N)           r ok = inAnfK-ok M _ λ x → inAnfK-ok (N x) r ok
inAnfK-ok ⟨ M ⟩                r ok = ok
inAnfK-ok (NonVal (ShiftIn M)) r ok = ok
inApplyK-ok (Val W)    r ok = ok
inApplyK-ok (NonVal Q) r ok = inAnfK-ok (NonVal Q) _ λ y → ok

inApplyF-ok : {F F′ : K.Value var (τ₁ ⇒ τ₂ [ τ₃ , τ₄ ])} (N : D.Term var τ₁ τ₄ τ₅) {K : Cont var Δ τ₂ τ₃}
  (r : F ⇝ᵛ F′) → OkStepsᵛ r → OkSteps (inApplyF N {K} r)
inApplyF-ok (Val W)    r ok = ok
inApplyF-ok (NonVal Q) r ok = inAnfK-ok (NonVal Q) _ λ y → ok

asFunction-ok : (M : D.Term var (τ₁ ⇒ τ₂ [ τ₃ , τ₄ ]) τ₅ τ₆) (N : D.Term var τ₁ τ₄ τ₅) (K : Cont var Δ τ₂ τ₃) →
  OkSteps (asFunction M N K)
asFunction-ok (Val V)    N K = tt
asFunction-ok (NonVal P) N K = tt

asArgument-ok : (F : K.Value var (τ₁ ⇒ τ₂ [ τ₃ , τ₄ ])) (N : D.Term var τ₁ τ₄ τ₅) (K : Cont var Δ τ₂ τ₃) →
  OkSteps (asArgument F N K)
asArgument-ok F (Val W)    K = tt
asArgument-ok F (NonVal Q) K = tt

equally-ok : {M N : K.Term var Δ τ} (p : M ≡ N) → OkSteps (equally p)
equally-ok refl = tt

resume-ok : (J : Context var τ₁ τ₂ α β) (V : D.Value var τ₁) (K : Cont var Δ α β) → OkSteps (resume J V K)
resume-ok Hole           V K = tt
resume-ok (Function J N) V K = tt , equally-ok (sym (capture J _ K))
resume-ok (Argument J W) V K = tt , equally-ok (sym (capture J _ K))
resume-ok (Bound J N)    V K = equally-ok (sym (capture J _ K))

anf-keeps-stepsᵛ : {V V′ : D.Value var τ} (r : V D.⇝ᵛ V′) → OkD.OkStepsᵛ r → OkStepsᵛ (anf-preservesV r)
anf-keeps-steps : {M M′ : D.Term var τ₁ τ₂ τ₃} (r : M D.⇝ M′) (K : Cont var Δ τ₁ τ₂) →
  OkD.OkSteps r → OkCont K → OkSteps (anf-preserves r K)
inFunction-ok : {M M′ : D.Term var (τ₁ ⇒ τ₂ [ τ₃ , τ₄ ]) τ₅ τ₆} (r : M D.⇝ M′)
  (N : D.Term var τ₁ τ₄ τ₅) (K : Cont var Δ τ₂ τ₃) →
  OkD.OkSteps r → OkD.Ok N → OkCont K → OkSteps (inFunction r N K)
inArgument-ok : (F : K.Value var (τ₁ ⇒ τ₂ [ τ₃ , τ₄ ])) {N N′ : D.Term var τ₁ τ₄ τ₅} (r : N D.⇝ N′)
  (K : Cont var Δ τ₂ τ₃) → OkValue F → OkD.OkSteps r → OkCont K → OkSteps (inArgument F r K)

anf-keeps-stepsᵛ η-v       _  = tt
anf-keeps-stepsᵛ (inFun r) ok = λ x → anf-keeps-steps (r x) KVar (ok x) tt
anf-keeps-stepsᵛ stayᵛ     _  = tt

anf-keeps-steps (β-v _)         K _ _ = tt
anf-keeps-steps (β-let _)       K _ _ = tt
anf-keeps-steps (η-let {M = M}) K _ c = inAnfK-ok M η-let c
anf-keeps-steps assoc           K _ _ = tt
anf-keeps-steps let-1           K _ _ = tt
anf-keeps-steps let-2           K _ _ = tt
anf-keeps-steps (β-S J)         K _ _ = equally-ok (capture J _ KId) , tt , λ y → resume-ok J (Var y) KId
anf-keeps-steps (β-shift J)     K _ _ = equally-ok (capture J _ KId) , tt , λ y → resume-ok J (Var y) KId
anf-keeps-steps β-R             K _ _ = tt
anf-keeps-steps (inVal r)       K ok _ = anf-keeps-stepsᵛ r ok
anf-keeps-steps (inApp₁ {N = N} r)        K (ok , n) c = inFunction-ok r N K ok n c
anf-keeps-steps (inApp₂ {M = Val V} r)    K (v , ok) c = inArgument-ok (anfV V) r K (anf-keepsV V v) ok c
anf-keeps-steps (inApp₂ {M = NonVal P} r) K (_ , ok) c =
  inAnfK-ok (NonVal P) _ λ x → inArgument-ok (Var x) r K tt ok c
anf-keeps-steps (inLet₁ {N = N} r) K (ok , n)   c = anf-keeps-steps r _ ok (body-keeps N K n c)
anf-keeps-steps (inLet₂ {M = M} r) K ok         c = inAnfK-ok M _ λ x → anf-keeps-steps (r x) K (ok x) c
anf-keeps-steps (inReset r)        K ok         _ = anf-keeps-steps r KId ok tt
anf-keeps-steps (inShift r)        K ok         _ = λ x → anf-keeps-steps (r x) KVar (ok x) tt
anf-keeps-steps stay               K _          _ = tt
anf-keeps-steps (r then s)         K (ok , ok′) c = anf-keeps-steps r K ok c , anf-keeps-steps s K ok′ c

inFunction-ok {M = NonVal P} {M′} r N K ok n c =
  anf-keeps-steps r _ ok (function-keeps N K n c) , asFunction-ok M′ N K
inFunction-ok {M = Val V} (inVal r)  N K ok _ _ = inApplyF-ok N _ (anf-keeps-stepsᵛ r ok)
inFunction-ok {M = Val V} stay       N K _  _ _ = tt
inFunction-ok {M = Val V} (r then s) N K (ok , ok′) n c =
  inFunction-ok r N K ok n c , inFunction-ok s N K ok′ n c

inArgument-ok F {N = NonVal Q} {N′} r K f ok c =
  anf-keeps-steps r _ ok (argument-keeps F K f c) , asArgument-ok F N′ K
inArgument-ok F {N = Val W} (inVal r)  K _ ok _ = anf-keeps-stepsᵛ r ok
inArgument-ok F {N = Val W} stay       K _ _  _ = tt
inArgument-ok F {N = Val W} (r then s) K f (ok , ok′) c =
  inArgument-ok F r K f ok c , inArgument-ok F s K f ok′ c
