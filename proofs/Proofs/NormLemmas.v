(** norm-orbits, norm-duality and block-norm. *)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra cyclic all_field.
From Certify.Statements Require Import Zfr Norms.
From Certify.Proofs Require Import Common Hadamard Det Norm NormBlock NormChebotarev.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Set Default Proof Using "All".
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Lemmas.
Variable p : nat.
Hypothesis pp : prime p.

(** * The order of a list does not matter *)

Lemma reordering r (A B : 'I_r -> 'F_p) :
  injective B -> members B = members A -> exists s : 'S_r, forall k, B k = A (s k).
Proof.
move=> B_inj BA; have /fin_all_exists[f fE] k : exists l, B k = A l.
  by have /imsetP[l _ ->] : B k \in members A; [rewrite -BA imset_f | exists l].
have f_inj : injective f by move=> k l kl; apply: B_inj; rewrite !fE kl.
by exists (perm f_inj) => k; rewrite permE.
Qed.

Lemma norm_reorder r (S S' I I' : 'I_r -> 'F_p) : injective S' -> injective I' ->
  members S' = members S -> members I' = members I -> Norm S' I' = Norm S I.
Proof.
move=> S_inj I_inj /(reordering S_inj)[s sE] /(reordering I_inj)[u uE].
have [z pz] := C_prim_root_exists (prime_gt0 pp); apply/eqP; rewrite -eqC_nat !(NormE pp pz).
apply/eqP/eq_bigr => t _; rewrite /minor; set A := (X in _ = `|\det X|).
have -> : `|\det A| = absdet A by rewrite /absdet conform_mx_id.
rewrite (absdet_sub A (injF_bij (@perm_inj _ s)) (injF_bij (@perm_inj _ u))).
by congr `|\det _|; apply/matrixP=> m k; rewrite !mxE sE uE.
Qed.

(** * The norm in characteristic q *)

Section Characteristic.
Variables (r : nat) (S : 'I_r -> 'F_p) (F : fieldType) (q : nat) (a : F).
Hypotheses (S_inj : injective S) (cF : q \in [char F]) (qp : q != p) (pa : p.-primitive_root a).

Lemma nu_criterion I : injective I ->
  ~~ (q %| nu S I)%N <-> forall x : F, p.-primitive_root x -> minor x S I != 0.
Proof.
move=> I_inj; rewrite (dvdn_nu pp S_inj I_inj (charf_prime cF) qp) (dvdn_charf cF).
exact: norm_criterion pa _ _ _.
Qed.

(** The minor at a^t on I is the minor at a on t I, so one element of order p serves for all. *)
Lemma cyclic_criterion : cyclic_MDS a S <-> forall I, injective I -> ~~ (q %| nu S I)%N.
Proof.
split=> [mds|coprime_nu] I I_inj; last exact: (nu_criterion I_inj).1 (coprime_nu I I_inj) a pa.
apply/(nu_criterion I_inj) => _ /(prim_chi pp pa)[t t0 ->].
have /mds : injective (fun k => t * I k + 0) by move=> k l /addIr/(mulfI t0)/I_inj.
by rewrite -[a]/(chi a (1 : 'F_p)) (minor_affine pp pa) mul1r mulf_eq0 => /norP[].
Qed.
End Characteristic.

(** The norm is not zero, as p does not divide nu. *)
Lemma norm_char0 r (S I : 'I_r -> 'F_p) (F : fieldType) :
  injective S -> injective I -> [char F] =i pred0 -> (Norm S I)%:R != 0 :> F.
Proof.
move=> S_inj I_inj /charf0P->; have [-> free] := chebotarev pp S_inj I_inj.
by rewrite -lt0n muln_gt0 expn_gt0 (prime_gt0 pp) andbT lt0n; apply: contraNneq free => ->.
Qed.

Lemma field_with_root q : prime q -> q != p ->
  exists (F : fieldType) (f : {rmorphism 'F_q -> F}) (a : F), p.-primitive_root a.
Proof.
by move=> pq qp; apply: (root_exists pp); rewrite -(dvdn_charf (char_Fp pq)) dvdn_prime2.
Qed.

(** Phi splits in an extension, where a common factor is a common root. *)
Lemma coprimep_Phi q (f : {poly int}) : prime q -> q != p ->
  coprimep (map_poly intr (Phi p)) (map_poly intr f : {poly 'F_q}) =
  ~~ (q %| absz (resultant f (Phi p)))%N.
Proof.
move=> pq /(field_with_root pq)[F [h [a pa]]].
have cF : q \in [char F] by rewrite (fmorph_char h) char_Fp.
have lift (g : {poly int}) : map_poly h (map_poly intr g) = map_poly intr g.
  by rewrite -map_poly_comp; apply: eq_map_poly => n; rewrite /= rmorph_int.
rewrite -(coprimep_map h) !lift (dvdn_charf cF) -intr_eq0_abs (resultant_Phi pp pa).
rewrite (Phi_prod pp pa) coprimep_sym; elim/big_rec2: _ => [|t x g _ IH].
  by rewrite coprimep1 oner_neq0.
by rewrite coprimepMr coprimep_XsubC IH mulf_eq0 negb_or.
Qed.

Lemma resultant_remainder (f g : {poly int}) :
  resultant (f + g * ('X^p - 1)) (Phi p) = resultant f (Phi p).
Proof.
have [z pz] := C_prim_root_exists (prime_gt0 pp); apply: (@intr_inj [numDomainType of algC]).
rewrite !(resultant_Phi pp pz); apply: eq_bigr => t _.
rewrite rmorphD rmorphM rmorphB rmorph1 /= map_polyXn hornerD hornerM hornerD hornerN hornerXn.
by rewrite hornerC (chi_order pp pz) subrr mulr0 addr0.
Qed.

(** * Complements *)

Definition complementary r k (A : 'I_r -> 'F_p) (B : 'I_k -> 'F_p) : Prop :=
  [/\ injective A, injective B & members B = ~: members A].

Lemma card_members r (A : 'I_r -> 'F_p) : injective A -> #|members A| = r.
Proof. by move=> A_inj; rewrite card_imset // card_ord. Qed.

Lemma complement_exists r (A : 'I_r -> 'F_p) :
  injective A -> exists B : 'I_(p - r) -> 'F_p, complementary A B.
Proof.
move=> A_inj; have -> : (p - r)%N = #|~: members A|.
  by rewrite cardsCs setCK card_members // card_Fp.
exists enum_val; split=> //; first exact: enum_val_inj.
apply/setP=> x; apply/imsetP/idP => [[k _ ->]|out]; first exact: enum_valP.
by exists (enum_rank_in out x); rewrite ?enum_rankK_in.
Qed.

Definition join r k (A : 'I_r -> 'F_p) (B : 'I_k -> 'F_p) i :=
  match split i with inl a => A a | inr b => B b end.

Lemma join_bij r k A B : @complementary r k A B -> bijective (join A B).
Proof.
case=> A_inj B_inj BA; apply: inj_card_bij; last first.
  by rewrite -(cardsC (members A)) -BA !card_members // card_ord.
have apart a b : A a <> B b.
  by move=> ab; have := imset_f B (isT : b \in 'I_k); rewrite -/(members B) BA inE -ab imset_f.
move=> i j E; apply: (can_inj splitK); move: E; rewrite /join.
by case: (split i) (split j) => a [] b; [move/A_inj->|move/apart|move/esym/apart|move/B_inj->].
Qed.

(** Jacobi's identity, for a matrix whose inverse is G over c. *)
Lemma jacobi (R : comRingType) r k (A G : 'M[R]_(r + k)) c :
  A *m G = c%:M -> \det A * \det (drsubmx G) = \det (ulsubmx A) * c ^+ k.
Proof.
move=> AG; have : A *m block_mx 1%:M (ursubmx G) 0 (drsubmx G) =
    block_mx (ulsubmx A) 0 (dlsubmx A) c%:M.
  move: AG; rewrite -{1 2}[A]submxK -{1}[G]submxK scalar_mx_block !mulmx_block.
  by case/eq_block_mx=> _ -> _ ->; rewrite !mulmx1 !mulmx0 !addr0.
by move/(congr1 determinant); rewrite det_mulmx det_ublock det_lblock det1 mul1r det_scalar.
Qed.

Section Duality.
Variables (r k : nat) (S I : 'I_r -> 'F_p) (S' I' : 'I_k -> 'F_p).
Hypotheses (cS : complementary S S') (cI : complementary I I').

(** The two minors are opposite corners of the Fourier matrix A, whose inverse is adj A over p. *)
Lemma minor_duality (z : algC) (t : 'F_p) : p.-primitive_root z -> t != 0 ->
  `|minor (chi z t) S I| ^+ 2 * p%:R ^+ k = `|minor (chi z t) S' I'| ^+ 2 * p%:R ^+ r.
Proof.
move=> pz t0; pose A := \matrix_(i, j) chi z (t * join S S' i * join I I' j).
have unitary : A *m adj A = p%:R%:M.
  apply/matrixP=> i j; rewrite !mxE -mulr_natl -(bij_eq (join_bij cS)) -(inj_eq (mulfI t0)).
  rewrite -subr_eq0 -(sum_chi pp pz) (reindex _ (onW_bij _ (join_bij cI))); apply: eq_bigr => l _.
  by rewrite !mxE (conj_chi pp pz) -(chiD pp pz) -mulrBl mulrC.
have det_A : `|\det A| ^+ 2 = p%:R ^+ (r + k).
  by rewrite normCK -det_adj -det_mulmx unitary det_scalar.
have -> : minor (chi z t) S I = \det (ulsubmx A).
  rewrite (minor_chi pp pz); congr (\det _); apply/matrixP=> i j.
  by rewrite !mxE /join !(unsplitK (inl _)).
have -> : `|minor (chi z t) S' I'| = `|\det (drsubmx (adj A))|.
  rewrite (minor_chi pp pz) -norm_conjC -det_adj; congr `|\det _|; apply/matrixP=> i j.
  by rewrite !mxE /join !(unsplitK (inr _)).
have /(congr1 (fun x => `|x| ^+ 2)) := jacobi unitary.
rewrite !normrM !exprMn det_A normrX normr_nat => E; apply: (mulIf (expf_neq0 k (pC_neq0 pp))).
by rewrite -[LHS]mulrA -expr2 -E -[RHS]mulrA -exprD mulrC.
Qed.

(** So the norms differ by a power of p, and p divides neither reduced norm. *)
Lemma nu_duality : nu S I = nu S' I'.
Proof.
have [z pz] := C_prim_root_exists (prime_gt0 pp).
have [[S_inj S'_inj _] [I_inj I'_inj _]] := (cS, cI).
have : (Norm S I ^ 2 * (p ^ k) ^ p.-1 = Norm S' I' ^ 2 * (p ^ r) ^ p.-1)%N.
  apply/eqP; rewrite -(card_nonzero pp) -eqC_nat 2!natrM !natrX !(NormE pp pz).
  by rewrite -!prodrXl -!prodr_const -!big_split; apply/eqP/eq_bigr => t; apply: minor_duality.
have [[-> free] [-> free']] := (chebotarev pp S_inj I_inj, chebotarev pp S'_inj I'_inj).
rewrite !expnMn -!(mulnA (_ ^ 2)%N) -!expnM -!expnD => /(congr1 (partn^~ p^')).
have strip n m : ~~ (p %| n)%N -> ((n ^ 2 * p ^ m)`_p^' = n ^ 2)%N.
  rewrite -p'natE // => n_free; have /andP[n_gt0 _] := n_free.
  rewrite partnM ?expn_gt0 ?n_gt0 ?prime_gt0 // (@part_p'nat _ (p ^ m)) ?pnatNK ?pnatX ?pnat_id //.
  by rewrite muln1 part_pnat_id // pnatX n_free.
by rewrite !strip // => /sqrn_inj.
Qed.
End Duality.
End Lemmas.

Theorem norm_orbits : norm_orbits_statement.
Proof.
split.
- move=> p r S S' I I' a c pp S_inj I_inj a0 same_S; rewrite -imset_comp => same_I.
  by rewrite /nu (norm_reorder pp S_inj I_inj same_S same_I) norm_affine.
- by move=> p r S F q alpha pp; apply: cyclic_criterion.
- move=> p r S F alpha pp S_inj char0 pa I I_inj.
  exact: (norm_criterion pp pa S I).1 (norm_char0 pp S_inj I_inj char0) _ pa.
- move=> p q pp pq /(field_with_root pp pq)[F [f [a pa]]].
  by exists F, a; rewrite (fmorph_char f) char_Fp.
move=> p r S I f g pp S_inj I_inj remainder.
have same : absz (resultant f (Phi p)) = Norm S I by rewrite /Norm remainder resultant_remainder.
by split=> // q pq qp; rewrite coprimep_Phi // same dvdn_nu.
Qed.

Theorem norm_duality : norm_duality_statement.
Proof. by move=> p r k S I S' I' pp *; apply/esym/nu_duality. Qed.

Theorem block_norm : block_norm_statement.
Proof.
move=> p r S pp rp hS; split=> [I|]; first by rewrite (H_square pp rp I) block_nu.
split=> [F char0 I I_inj|F q cF].
  apply/(H_invertible pp rp); have := norm_char0 pp hS.1 I_inj char0.
  by rewrite (norm_of_blocks pp rp I hS) natrM natrX mulf_eq0 expf_eq0 (r_gt0 pp rp) => /norP[].
have one_set I := block_char pp rp I hS cF.
by split=> //; split=> every I /every/one_set.
Qed.
