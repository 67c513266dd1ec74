(** Small facts that MathComp lacks, and that several proofs share. *)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra cyclic finfield.
From Certify.Statements Require Import Matrices.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma sum_delta (R : ringType) (T : finType) (a : T) (f : T -> R) :
  \sum_x (a == x)%:R * f x = f a.
Proof.
rewrite (bigD1 a) //= eqxx mul1r big1 ?addr0 // => x.
by rewrite eq_sym => /negPf->; rewrite mul0r.
Qed.

Lemma intr_eq0_abs (R : ringType) (z : int) : (z%:~R == 0 :> R) = ((absz z)%:R == 0 :> R).
Proof. by case: z => n //; rewrite NegzE mulrNz oppr_eq0 abszN. Qed.

(** * Lists of rows or columns *)

Lemma lines_fit s n (f : 'I_s -> 'I_n) : injective f -> (s <= n)%N.
Proof. by move/leq_card; rewrite !card_ord. Qed.

Lemma increasing_inj s r (f : 'I_s -> 'I_r) : increasing f -> injective f.
Proof.
by move=> up i j e; apply: val_inj; case: (ltngtP i j) => // /up; rewrite e ltnn.
Qed.

Lemma sort_lines s n (f : 'I_s -> 'I_n) : injective f -> exists p : 'S_s, increasing (f \o p).
Proof.
move=> f_inj; pose le := relpre (fun i => val (f i)) leq; pose order := sort le (enum 'I_s).
have /tuple_permP[p E] : perm_eq order (ord_tuple s) by rewrite perm_sort.
have sorted_order : sorted le order by apply: sort_sorted => i j; apply: leq_total.
have le_trans : transitive le by move=> i j k; apply: leq_trans.
exists p => i j ij; rewrite /= ltn_neqAle val_eqE (inj_eq f_inj) (inj_eq perm_inj) neq_ltn ij /=.
have := sorted_ltn_nth le_trans i sorted_order i j; rewrite !inE E size_tuple -!tnth_nth.
by rewrite !tnth_mktuple !tnth_ord_tuple; apply.
Qed.

(** * Determinants and kernels *)

Lemma nonzero_term (R : ringType) s (A : 'M[R]_s) :
  \det A != 0 -> exists pi : 'S_s, forall t, A t (pi t) != 0.
Proof.
have [/existsP[pi /forallP]|/existsPn none] := boolP [exists pi : 'S_s, [forall t, A t (pi t) != 0]].
  by exists pi.
rewrite /determinant big1 ?eqxx // => pi _; have /forallPn[t /negPn/eqP zero] := none pi.
case/splitPr: (mem_index_enum t) => before after.
by rewrite big_cat big_cons /= zero mul0r !mulr0.
Qed.

Section Kernels.
Variable F : fieldType.

Lemma full_column_rankP r s (A : 'M[F]_(r, s)) :
  reflect (forall v : 'rV_s, A *m v^T = 0 -> v = 0) (\rank A == s).
Proof.
rewrite -mxrank_tr; apply: (iffP idP) => [free v Av|inj].
  by apply: (row_free_inj free); rewrite mul0mx -[v]trmxK -trmx_mul Av trmx0.
by apply: inj_row_free => v vA; apply: inj; rewrite -[A]trmxK -trmx_mul vA trmx0.
Qed.

Lemma det_neq0P s (A : 'M[F]_s) : reflect (forall v : 'rV_s, A *m v^T = 0 -> v = 0) (\det A != 0).
Proof. by rewrite -unitfE -unitmxE -row_free_unit; apply: full_column_rankP. Qed.

Lemma unitmx_kernel n (M : 'M[F]_n) : M \in unitmx <-> forall x : 'cV_n, M *m x = 0 -> x = 0.
Proof.
split=> [unit x Mx|kernel]; first by rewrite -(mulKmx unit x) Mx mulmx0.
by rewrite unitmxE unitfE; apply/det_neq0P => v /kernel/eqP; rewrite trmx_eq0 => /eqP.
Qed.

Lemma det_by_kernel s (M : 'M[F]_s) :
  (forall c : 'I_s -> F, (forall i, \sum_j c j * M i j = 0) -> forall j, c j = 0) -> \det M != 0.
Proof.
move=> kernel; apply/det_neq0P => c /colP Mc; apply/rowP => j; rewrite mxE; apply: kernel => i.
by have := Mc i; rewrite !mxE => E; rewrite -[RHS]E; apply: eq_bigr => l _; rewrite mxE mulrC.
Qed.
End Kernels.

(** * The multiplicative group of a finite field *)
Section FiniteField.
Variable F : finFieldType.
Local Notation N := (#|F| - 1)%N.

Lemma group_order_gt0 : (0 < N)%N.
Proof. by rewrite subn_gt0 finRing_gt1. Qed.

Lemma fermat (x : F) : x != 0 -> x ^+ N = 1.
Proof.
move=> nz; apply: (mulfI nz); rewrite -exprS subn1 prednK ?expf_card ?mulr1 //.
exact/ltnW/finRing_gt1.
Qed.

Lemma generator_exists : exists g : F, N.-primitive_root g.
Proof.
have /hasP[g _ order] : has N.-primitive_root (enum (predC1 (0 : F))); last by exists g.
rewrite has_prim_root ?group_order_gt0 ?enum_uniq // -?cardE ?cardC1 ?subn1 //.
by apply/allP => y; rewrite mem_enum unity_rootE -subn1 => /fermat ->.
Qed.
End FiniteField.
