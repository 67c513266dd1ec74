(** Lemma common-normals. Each remark is the main step, with an explicit null space. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Udm.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma normals_start : normals_of_nothing.
Proof.
move=> F K N unit_N; split=> [x null|y]; first by rewrite -(mulKmx unit_N x) null mulmx0.
by rewrite mul0mx; split=> // _; exists (invmx N *m y); rewrite mulKVmx.
Qed.

Lemma normals_step : normals_of_more.
Proof.
move=> F m K d v e S N V X [free_N span_N] [free_X span_X].
split=> [z|y]; first by rewrite -mulmxA => /free_N/free_X.
rewrite mul_col_mx -col_mx0; split=> [/eq_col_mx[/span_N[x ->]]|[z ->]].
  by rewrite mulmxA => /span_X[z ->]; exists z; rewrite mulmxA.
congr col_mx; rewrite -mulmxA; first by apply/span_N; exists (X *m z).
by rewrite mulmxA; apply/span_X; exists z.
Qed.

Lemma spans_no_normal : spans_iff_no_normal.
Proof.
move=> F m K S; split=> [/eqP/row_fullP[T left_inverse] y null|only_0].
  by rewrite -[y]mul1mx -left_inverse -mulmxA null mulmx0.
rewrite -mxrank_tr; apply/eqP/inj_row_free => y /(congr1 trmx).
by rewrite trmx_mul trmxK trmx0 => /only_0 y0; rewrite -[y]trmxK y0 trmx0.
Qed.

Section Normals.
Variable F : fieldType.

Lemma normals_orthogonal m K d (S : 'M[F]_(m, K)) (N : 'M_(K, d)) : are_normals S N -> S *m N = 0.
Proof.
case=> _ span_N; apply/trmx_inj/row_matrixP => j; rewrite -!tr_col col0 colE -mulmxA.
by congr trmx; apply/span_N; exists (delta_mx j 0).
Qed.

(** Rank and nullity: the transposed normals span the kernel of the transpose. *)
Lemma normals_rank m K d (S : 'M[F]_(m, K)) (N : 'M_(K, d)) :
  are_normals S N -> \rank N = d /\ (\rank S + d = K)%N.
Proof.
move=> normals; have [/spans_no_normal rank_N span_N] := normals; split=> //.
suff /eqmx_rank : (N^T == kermx S^T)%MS.
  by rewrite mxrank_ker !mxrank_tr rank_N => ->; rewrite subnKC ?rank_leq_col.
rewrite sub_kermx -trmx_mul normals_orthogonal // trmx0 eqxx; apply/row_subP => i.
have /span_N[x def_y] : S *m (row i (kermx S^T))^T = 0.
  by rewrite -{1}[S]trmxK -trmx_mul -row_mul mulmx_ker row0 trmx0.
by rewrite -[row i _]trmxK def_y trmx_mul submxMl.
Qed.

(** The null space of (a | u), for u ≠ 0, is the graph of −u⁻¹a. *)
Lemma normals_of_last d (a : 'rV[F]_d) (u : F) : u != 0 ->
  are_normals (row_mx a u%:M) (col_mx 1%:M (- (u^-1 *: a))).
Proof.
move=> nz_u; split=> [x|y]; first by rewrite mul_col_mx mul1mx -col_mx0 => /eq_col_mx[].
split=> [|[x ->]]; last first.
  by rewrite mulmxA mul_row_col mulmx1 mul_scalar_mx scalerN scalerKV // subrr mul0mx.
rewrite -[y]vsubmxK mul_row_col mul_scalar_mx => /eqP; rewrite addr_eq0 => /eqP solved.
by exists (usubmx y); rewrite mul_col_mx mul1mx mulNmx -scalemxAl solved scalerN opprK scalerK.
Qed.

Lemma normals_of_first d : are_normals (row_mx 1%:M 0 : 'M[F]_(d, d + 1)) (col_mx 0 1%:M).
Proof.
split=> [x|y]; first by rewrite mul_col_mx mul1mx -col_mx0 => /eq_col_mx[].
split=> [|[x ->]]; last by rewrite mulmxA mul_row_col mulmx0 mul0mx addr0 mul0mx.
rewrite -[y]vsubmxK mul_row_col mul1mx mul0mx addr0 => ->.
by exists (dsubmx y); rewrite mul_col_mx mul0mx mul1mx.
Qed.

Lemma pivotE K (r : 'rV[F]_K) n : r *m n = (pivot r n)%:M.
Proof. exact: mx11_scalar. Qed.
End Normals.

(** S lies in the left kernel of N, and has its dimension. *)
Lemma normals_span : normals_decide_span.
Proof.
move=> F m K d S N normals; have [rank_N rank_S] := normals_rank normals; split=> // r.
have inside : (S <= kermx N)%MS by rewrite sub_kermx normals_orthogonal.
have /eqmxP-> : (S == kermx N)%MS.
  by rewrite -(mxrank_leqif_eq inside).2 mxrank_ker rank_N -[X in (X - d)%N]rank_S addnK.
by split=> /sub_kermxP.
Qed.

Lemma normals_pivot : normals_after_pivot.
Proof.
move=> F m K d S N n r normals /(normals_of_last (r *m N)).
by rewrite -pivotE -mul_mx_row => /(normals_step normals); rewrite mul_row_col mulmx1 mulmxN.
Qed.

Lemma normals_dual : dual_normals.
Proof.
move=> F m K d S N n B b r normals.
rewrite mul_col_row scalar_mx_block => /eq_block_mx[BN Bn bN bn].
have line : are_normals (col_mx S B) n.
  have := normals_of_first F d; rewrite -{1}BN -Bn -mul_mx_row => /(normals_step normals).
  by rewrite mul_row_col Bn mulmx0 add0r mulmx1.
split=> //; last 2 first.
- by rewrite mulmxBr mulmxA Bn mul0mx subr0.
- by rewrite /eliminate bN scaler0 mulmx0 subr0 /pivot bn mxE.
(* S and B span a hyperplane, and r leaves it exactly when its pivot is not zero. *)
have [rank_SB in_span] := normals_span line; set T := col_mx S B in rank_SB in_span *.
have -> : (pivot r n != 0) = (\rank T < \rank (col_mx T r))%N.
  rewrite -addsmxE (ltn_leqif (mxrank_leqif_sup (addsmxSl T r))) addsmx_sub submx_refl /=.
  congr negb; apply/eqP/idP => [zero|/in_span]; last by rewrite /pivot => ->; rewrite mxE.
  by apply/in_span; rewrite pivotE zero raddf0.
by rewrite -[(\rank T).+1]addn1 rank_SB col_leq_rank; split=> /eqP.
Qed.

Theorem common_normals : common_normals_statement.
Proof.
exact: (conj normals_start (conj normals_step (conj spans_no_normal (conj normals_span
       (conj normals_pivot normals_dual))))).
Qed.
