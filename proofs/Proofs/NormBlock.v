(** The determinant of r blocks of H(p, r) is an r-th root of the reduced norm.

    Multiply the blocks by the Fourier matrix on the non-zero residues. The product is also that of
    two block diagonal matrices: one has a conjugate of Delta_I for each coset, and the other has
    r matrices of Gauss periods. The determinants of the Fourier matrix and of the periods are
    powers of the square root of p. *)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra cyclic all_field.
From Certify.Statements Require Import Zfr.
From Certify.Proofs Require Import Common Det Norm.
From Certify.Proofs Require Export NormClasses.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Set Default Proof Using "All".
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Periods.
Variables (p r : nat) (S : 'I_r -> 'F_p) (J : finType) (g : J -> 'F_p) (z : algC).
Hypotheses (pp : prime p) (rp : (r %| p.-1)%N).
Hypotheses (hS : lists_roots S) (hg : lists_cosets r g) (pz : p.-primitive_root z).
Local Notation e := (@chi _ p z).
Local Notation by_cosets := (big_cosets pp rp hS hg).

Let g_neq0 j : g j != 0. Proof. by case: hg. Qed.
Let g_inj : injective (fun j => g j ^+ r). Proof. by case: hg. Qed.

(** * The matrix of Gauss periods *)

Definition period x := \sum_m e (x * S m).
Definition periods l j := period (g l * g j).

Lemma periodS x m : period (x * S m) = period x.
Proof.
have [s sE] := S_shift pp rp hS m; rewrite [RHS](reindex_inj (@perm_inj _ s)).
by apply: eq_bigr => n _; rewrite sE mulrA.
Qed.

Lemma sum_periods l : \sum_j periods l j = -1.
Proof.
have := sum_chi_nz pp pz (g l); rewrite (negPf (g_neq0 l)) mul0r sub0r by_cosets => <-.
by apply: eq_bigr => j _; apply: eq_bigr => m _; rewrite [in RHS]mulrC mulrA.
Qed.

(** By the orthogonality of characters, its Gram matrix is p times the identity, less r
    everywhere. *)
Lemma gram_periods l j : \sum_i (periods i l)^* * periods i j = p%:R * (l == j)%:R - r%:R.
Proof.
transitivity (\sum_(t | t != 0) period (- (t * g l)) * e (t * g j)).
  rewrite by_cosets; apply: eq_bigr => i _; rewrite [periods i j]/periods /period mulr_sumr.
  apply: eq_bigr => m _; rewrite -/(period _) !(mulrAC (g i) (S m)) -mulNr periodS rmorph_sum.
  by congr (_ * _); apply: eq_bigr => n _; rewrite /= (conj_chi pp pz) mulNr.
transitivity (\sum_m ((g j == g l * S m)%:R * p%:R - 1 : algC)).
  under eq_bigr do rewrite mulr_suml.
  rewrite exchange_big; apply: eq_bigr => m _ /=; rewrite -subr_eq0 -(sum_chi_nz pp pz).
  by apply: eq_bigr => t _; rewrite -(chiD pp pz) mulrBr addrC mulNr mulrA.
rewrite sumrB -mulr_suml (count_cls pp rp hS) // (inj_eq g_inj).
by rewrite sumr_const card_ord mulrC eq_sym.
Qed.

Lemma adet_periods : adet periods ^+ 2 * p%:R = p%:R ^+ #|J|.
Proof.
have p_neq0 := pC_neq0 pp; have [card_J _ _] := hg.
rewrite expr2 -{1}adet_adj // -(adet_mul erefl erefl (fun _ _ => erefl)).
rewrite (@adet_rank1 _ _ _ p%:R (fun=> - r%:R) (fun=> 1)) // => [|l j]; last first.
  by rewrite gram_periods mulr1.
rewrite (sumr_const J) mul1r mulNrn -mulrnA mulnC card_J.
rewrite -[X in X + _ / _](divff p_neq0) -mulrDl.
have -> : p%:R - p.-1%:R = 1 :> algC by rewrite -{1}(prednK (prime_gt0 pp)) mulrS addrK.
by rewrite mul1r normrM normrX normfV normr_nat divfK.
Qed.

(** * The periods of one block *)

(** The sums of a character over the classes of block i. *)
Definition block_periods i l j := \sum_(y in cls r (column_rep r g i j)) e (g l * y).

Lemma class_sumS x t m : \sum_(y in cls r x) e (t * S m * y) = \sum_(y in cls r x) e (t * y).
Proof.
have [->|x0] := eqVneq x 0; first by rewrite (cls0 pp rp) !big_set1 !mulr0.
rewrite !(sum_cls pp rp hS _ x0); under eq_bigr do rewrite mulrA (mulrAC t).
by under [RHS]eq_bigr do rewrite mulrA; apply: periodS.
Qed.

Lemma block_periodsE i l j :
  block_periods i l j = if (- i) ^+ r == g j ^+ r then 1 else periods l j.
Proof.
rewrite /block_periods /column_rep; case: ifP => _; first by rewrite (cls0 pp rp) big_set1 mulr0.
by rewrite (sum_cls pp rp hS) //; apply: eq_bigr => m _; rewrite mulrA.
Qed.

(** At most one column of periods has become a column of ones, which is minus the sum of all the
    columns. That column operation, [ops], has determinant -1. *)
Lemma adet_block_periods i : adet (block_periods i) = adet periods.
Proof.
have [j0 /eqP at_j0|nowhere] := pickP (fun j => (- i) ^+ r == g j ^+ r); last first.
  by apply: eq_adet => l j; rewrite block_periodsE nowhere.
pose v j : algC := (j0 == j)%:R; pose ops k j := 1 * (k == j)%:R + (- 1 - v k) * v j.
rewrite (@adet_mul _ _ _ _ periods ops) // => [|l j].
  rewrite (@adet_rank1 _ _ ops 1 (fun k => - 1 - v k) v) ?oner_neq0 //.
  by rewrite sum_delta /v eqxx expr1n mul1r divr1 addNKr normrN1 mulr1.
rewrite block_periodsE at_j0 (inj_eq g_inj) /ops /v; have [<-|_] := eqVneq j0 j.
  under eq_bigr => k _ do rewrite mul1r mulr1 eq_sym addrC subrK mulrN1.
  by rewrite sumrN sum_periods opprK.
under eq_bigr => k _ do rewrite mul1r mulr0 addr0 mulrC eq_sym.
by rewrite sum_delta.
Qed.

(** * The Fourier transform of the blocks *)

Variable I : 'I_r -> 'F_p.

Lemma fourier_H (t : 'F_p) (c : Hcol I) : \sum_(l : Hrow p) e (t * val l) * Hentry _ l c =
  e (t * I (val c).1) * \sum_(y in (val c).2) e (t * y).
Proof.
case: c => -[k C] /= is_column; rewrite /Hentry /=; case/andP: is_column => _ /negPf lacks.
rewrite -(big_Hrow pp _ (fun l => e (t * l) * (l - I k \in C)%:R)) /=.
transitivity (\sum_l e (t * l) * (l - I k \in C)%:R).
  by rewrite [RHS](bigD1 0) //= sub0r lacks mulr0 add0r.
rewrite (reindex_inj (addIr (I k))) mulr_sumr [RHS]big_mkcond; apply: eq_bigr => y _ /=.
by rewrite addrK mulrDr (chiD pp pz) [_ * e _]mulrC; case: (y \in C); rewrite ?mulr1 ?mulr0.
Qed.

(** The conjugates of Delta_I over one coset differ only in sign. *)
Lemma minorS t m : `|minor (e (t * S m)) S I| = `|minor (e t) S I|.
Proof.
have [s sE] := S_shift pp rp hS m; rewrite !(minor_chi pp pz).
rewrite -[RHS]mul1r -(normr_sign _ s) -normrM -det_perm -det_mulmx -row_permE.
by congr `|\det _|; apply/matrixP=> n k; rewrite !mxE sE mulrA.
Qed.

Lemma norm_by_cosets : (Norm S I)%:R = (\prod_j `|minor (e (g j)) S I|) ^+ r.
Proof.
rewrite (NormE pp pz) by_cosets -prodrXl; apply: eq_bigr => j _ /=.
by under eq_bigr do rewrite minorS; rewrite prodr_const card_ord.
Qed.
End Periods.

Section BlockNorm.
Variables p r : nat.
Hypotheses (pp : prime p) (rp : (r %| p.-1)%N).
Local Notation b := (p.-1 %/ r)%N.

Lemma H_int (R : ringType) (I : 'I_r -> 'F_p) : H R I = map_mx intr (H _ I).
Proof. by apply/matrixP=> i j; rewrite !mxE /Hentry rmorph_nat. Qed.

Theorem H_invertible (F : fieldType) (I : 'I_r -> 'F_p) : invertible (H F I) <-> (D I)%:R != 0 :> F.
Proof. by rewrite H_int; apply/invertible_int/H_square. Qed.

Definition fourier (z : algC) (t l : Hrow p) := chi z (val t * val l).

(** The Fourier matrix is the matrix of periods for r = 1. *)
Lemma adet_fourier z : p.-primitive_root z -> adet (fourier z) ^+ 2 * p%:R = p%:R ^+ p.-1.
Proof.
move=> pz; have hS : lists_roots (fun _ : 'I_1 => 1 : 'F_p) by split=> // m n; rewrite !ord1.
have hg : lists_cosets 1 (val : Hrow p -> _).
  by split; [rewrite muln1 card_Hrow | case | apply: val_inj].
rewrite -(card_Hrow pp) -(adet_periods pp (dvd1n _) hS hg pz); congr (_ ^+ 2 * _).
by apply: eq_adet => t l; rewrite /periods /period big_ord1 mulr1.
Qed.

Variables S I : 'I_r -> 'F_p.
Hypothesis hS : lists_roots S.

(** The two factorisations. Rows are numbered by [rowof], and columns by [colof]. *)
Lemma fourier_factors z (g : 'I_b -> 'F_p) : p.-primitive_root z -> lists_cosets r g ->
  adet (fourier z) * (D I)%:R = \prod_j `|minor (chi z (g j)) S I| * adet (periods S g z) ^+ r.
Proof.
move=> pz hg; have square := H_square pp rp I.
pose A j m k := chi z (g j * S m * I k); pose B k := block_periods r g z (I k).
pose minors (x y : 'I_b * 'I_r) := (x.1 == y.1)%:R * A x.1 x.2 y.2.
pose sums (x : 'I_b * 'I_r) (y : 'I_r * 'I_b) := (x.2 == y.1)%:R * B x.2 x.1 y.2.
have <- : adet minors = \prod_j `|minor (chi z (g j)) S I|.
  by rewrite adet_block; apply: eq_bigr => j _; rewrite adet_ord (minor_chi pp pz).
have <- : adet sums = adet (periods S g z) ^+ r.
  have flip : bijective (fun x : 'I_r * 'I_b => (x.2, x.1)) by exists (fun x => (x.2, x.1)); case.
  rewrite (adet_reindex flip (inv_bij (frefl id)) erefl (fun _ _ => erefl)) (adet_block B).
  by under eq_bigr do rewrite (adet_block_periods pp rp hS hg pz); rewrite prodr_const card_ord.
have -> : (D I)%:R = adet (@Hentry _ _ [ringType of algC] I).
  by rewrite /adet -/(H _ I) H_int absdet_int.
have cards : #|{: 'I_b * 'I_r}| = #|{: 'I_r * 'I_b}| by rewrite !card_prod mulnC.
rewrite -(adet_mul erefl (esym square) (fun _ _ => erefl)).
rewrite (adet_reindex (rowof_bij pp rp hS hg) (colof_bij pp rp hS hg I) cards (fun _ _ => erefl)).
apply: adet_mul => // -[j m] [k l]; rewrite (fourier_H pp rp hS hg pz) sum_pair /minors /sums /=.
under [RHS]eq_bigr => i _ do under eq_bigr => n _ do rewrite -mulrA [A _ _ _ * _]mulrCA (eq_sym n).
under [RHS]eq_bigr => i _ do rewrite -mulr_sumr sum_delta.
by rewrite sum_delta (class_sumS pp rp hS hg pz).
Qed.

(** The norm is P^r, where P^2 = D^2 p^(r-1). *)
Lemma norm_root : exists2 P : algC, (Norm S I)%:R = P ^+ r & P ^+ 2 = (D I ^ 2 * p ^ r.-1)%:R.
Proof.
have [g hg] := cosets_exist pp rp; have [z pz] := C_prim_root_exists (prime_gt0 pp).
have := fourier_factors pz hg; set P := \prod_j _; set T := adet (periods _ _ _) => factors.
exists P; first exact: norm_by_cosets.
have : P ^+ 2 * (T ^+ 2 * p%:R) ^+ r =
    (adet (fourier z) ^+ 2 * p%:R) * ((D I)%:R ^+ 2 * p%:R ^+ r.-1).
  rewrite mulrACA -exprMn factors -exprS prednK ?(r_gt0 pp rp) //.
  by rewrite !exprMn mulrA -expr2 exprAC expr2 exprMn.
rewrite adet_fourier // (adet_periods pp rp hS hg pz) card_ord -exprM divnK // mulrC natrM !natrX.
by move/(mulfI (expf_neq0 _ (pC_neq0 pp))).
Qed.

Theorem norm_of_blocks : Norm S I = (D I ^ r * p ^ 'C(r, 2))%N.
Proof.
have [P NP P2] := norm_root; apply/eqP.
rewrite -eqn_sqr -eqC_nat natrX NP exprAC P2 -natrX eqC_nat expnMn [X in _ == X]expnMn -!expnM.
by rewrite (mulnC 2%N) [('C(_, _) * _)%N]mulnC -mul_bin_diag bin1 (mulnC r.-1).
Qed.

Corollary block_nu : nu S I = (D I ^ r)%N.
Proof. by rewrite /nu norm_of_blocks mulnK // expn_gt0 prime_gt0. Qed.

(** In every characteristic q, which may be p. *)
Theorem block_char (F : fieldType) q : q \in [char F] -> invertible (H F I) <-> ~~ (q %| nu S I)%N.
Proof.
move=> cF; rewrite block_nu Euclid_dvdX ?(charf_prime cF) // (r_gt0 pp rp) andbT (dvdn_charf cF).
exact: H_invertible.
Qed.

(** Over a field with an element of order p. *)
Theorem block_minor (F : fieldType) (a : F) : p%:R != 0 :> F -> p.-primitive_root a ->
  invertible (H F I) <-> forall x : F, p.-primitive_root x -> minor x S I != 0.
Proof.
move=> p_neq0 pa; apply: iff_trans (norm_criterion pp pa S I).
rewrite norm_of_blocks natrM !natrX mulf_eq0 !expf_eq0 (negPf p_neq0) andbF orbF (r_gt0 pp rp).
exact: H_invertible.
Qed.
End BlockNorm.
